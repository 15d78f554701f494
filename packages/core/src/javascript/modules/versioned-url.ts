// The resolve step, which leads the imports of a reloaded module to the versions of its own unit.

/** What the hook knows of a local file: under its path for its plain URL, and under `${unit} ${path}` for a unit. */
export interface Route {
  /** The token of the unit that imports from the plain URL are made for. Without it, they are left alone. */
  unit?: string | undefined;
  /** Goes into the file's URL. It is empty for the plain URL. */
  token?: string | undefined;
  /** True where the hook is to report what the file imports. */
  isOpen?: boolean | undefined;
  /** True where its unit takes no more instances that have the plain URL. */
  isIsolated?: boolean;
  redirects?: Record<string, string> | undefined;
}

/** An import that no scan could foresee. It is reported before it is resolved, and again if it leads to a local file. */
export interface Sighting {
  unit: string;
  parentPath: string;
  specifier: string;
  filePath?: string;
}

export interface Router {
  routes: Map<string, Route>;
  /** Returns the token for `filePath`. */
  report(sighting: Sighting): string | undefined;
  toPath(url: string): string;
}

/**
 * Yields the specifier that Node is to resolve, takes Node's URL, and returns the URL of the right version.
 * On Node 20 its text is sent to the hooks thread, so it uses only its arguments.
 */
export function* resolveStep(router: Router, specifier: string, parentUrl = ''): Generator<string, string, string> {
  if (!parentUrl.startsWith('file:')) return yield specifier;
  const parentPath = router.toPath(parentUrl);
  const unit = new URL(parentUrl).searchParams.get('proloader') ?? router.routes.get(parentPath)?.unit;
  const parent = router.routes.get(`${unit} ${parentPath}`);
  if (!unit || !parent) return yield specifier;

  if (parent.isOpen) router.report({ unit, parentPath, specifier });
  const url = yield parent.redirects?.[specifier] ?? specifier;
  const filePath = url.startsWith('file:') ? router.toPath(url) : '';
  let token = router.routes.get(`${unit} ${filePath}`)?.token;
  // The extension keeps most answers of import.meta.resolve out.
  const isLocal =
    /^(\.|\/|#|file:)/.test(specifier) && !url.includes('/node_modules/') && /\.([cm]?[jt]sx?|json)$/.test(filePath);
  if (parent.isOpen && (isLocal || token !== undefined))
    token = router.report({ unit, parentPath, specifier, filePath });
  if (!token) return url;
  const versioned = new URL(url);
  versioned.searchParams.set('proloader', token);
  return versioned.href;
}
