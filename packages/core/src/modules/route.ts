// The decision of the resolve hook. On Node 20 its text is sent to the hooks thread, so it uses only its arguments.

/** What the hook knows of a local file. */
export interface Route {
  /** Goes into its URL. It is empty for the plain URL, and absent until the loader may hold the file. */
  token?: string;
  /** False once that version is dropped. */
  isLive?: boolean;
  /** True where the hook is to report what the file imports. */
  isOpen?: boolean;
  /** By specifier, the URL to use where Node's own cache would give an older target. */
  redirects?: Record<string, string>;
}

/** An import that no scan could foresee. It has only its first two fields where it led to no local file. */
export interface Sighting {
  parentPath: string;
  specifier: string;
  filePath?: string;
  token?: string;
  text?: string;
}

export interface Router {
  routes: Map<string, Route>;
  report(sighting: Sighting): void;
  toPath(url: string): string;
  readFile(filePath: string, encoding: 'utf8'): string;
}

/** Gives the URL of the right version, for an import from `parentPath` that Node resolved to `url`. */
export function route(router: Router, parentPath: string, specifier: string, url: string): string {
  const parent = router.routes.get(parentPath) as Route;
  const filePath = url.startsWith('file:') ? router.toPath(url) : '';
  const known = router.routes.get(filePath);
  let token = known?.token;
  const isLocal = /^(\.|\/|#|file:)/.test(specifier) && !url.includes('/node_modules/');
  // The extension keeps most answers of import.meta.resolve out.
  if (parent.isOpen && (known?.isLive || (isLocal && /\.([cm]?[jt]sx?|json)$/.test(filePath)))) {
    let text: string | undefined;
    if (!known?.isLive) {
      // Below a module that runs again, the plain URL may have been used where no hook saw it.
      token = token !== undefined || parent.token ? Math.random().toString(36).slice(2) : '';
      try {
        text = router.readFile(filePath, 'utf8');
      } catch {
        return url;
      }
      router.routes.set(filePath, { token, isLive: true, isOpen: true });
    }
    router.report({ parentPath, specifier, filePath, token, text } as Sighting);
  }
  if (!token) return url;
  const versioned = new URL(url);
  versioned.searchParams.set('proloader', token);
  return versioned.href;
}
