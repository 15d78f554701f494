// Finds what a file imports. Node 20 cannot tell without a hooks thread, and core has no room for a parser.

export interface Imports {
  /** The specifiers of `import` and `export … from`. */
  declared: string[];
  /** The specifiers of `import()`, where they are plain strings. */
  called: string[];
  /** True where a specifier is known only when the code runs. */
  isComputed: boolean;
}

const MAYBE_IMPORT = /(?<!["'])\b(?:import\s*[("'/]|from\s*["'/])/g;
const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\\\n]*(?:\\\r?[\s\S][^"\\\n]*)*"?|'[^'\\\n]*(?:\\\r?[\s\S][^'\\\n]*)*'?|[\w$#\x80-\x9f\xa1-\u1fff]+|\.\.\.|\+\+|--|\S/g;
const TEMPLATE_PART = /[^`\\$]*(?:(?:\\[\s\S]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)?/y;
const REGEXP_BODY = /(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const KEYWORD_BEFORE_VALUE =
  /^(?:await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const KEYWORD_BEFORE_CONDITION = /^(?:if|for|while|with)$/;
const END_OF_VALUE = /(?:[\w$)\]"'`\x80-\uffff]|\+\+|--)$/;

/** The tokens up to `end`, without comments. A regular expression comes as `/0`, and a template in its parts. */
function* tokensOf(text: string, end: number): Generator<string> {
  // For each open bracket, what opened it: `${`, `{`, or the token before `(`.
  const open: string[] = [];
  let previous = '';
  let allowsValue = true;
  let position = 0;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[0] ?? '';
    if (found) position = pattern.lastIndex;
    return found;
  };

  for (let token = take(TOKEN), beyond = 0; token && beyond < 4; token = take(TOKEN)) {
    if (token.startsWith('//') || token.startsWith('/*')) continue;
    if (token === '(' || token === '{') open.push(token === '(' ? previous : token);
    const opener = token === ')' || token === '}' ? (open.pop() ?? '') : '';
    if (token === '`' || (token === '}' && opener === '${')) token += take(TEMPLATE_PART);
    if (token.endsWith('${')) open.push('${');
    if (token === '/' && allowsValue && take(REGEXP_BODY)) token = '/0';
    const isKeyword = previous !== '.' && KEYWORD_BEFORE_VALUE.test(token);
    allowsValue = isKeyword || KEYWORD_BEFORE_CONDITION.test(opener) || !END_OF_VALUE.test(token.slice(-2));
    previous = token;
    // A call needs three more tokens after its keyword.
    if (position > end) beyond++;
    yield token;
  }
}

/** Undefined for a string with an escape, which is then treated as computed. */
function stringIn(token: string): string | undefined {
  return /^(["'`])([^\\]*)\1$/.exec(token)?.[2];
}

function findImports(text: string): Imports {
  const imports: Imports = { declared: [], called: [], isComputed: false };
  // Most of a big config is data below its imports.
  let end = -1;
  for (const { index } of text.matchAll(MAYBE_IMPORT)) end = index + 'import'.length;
  if (end < 0) return imports;

  let [third, second, last] = ['', '', ''];
  for (const token of tokensOf(text, end)) {
    const isCall = third === 'import' && second === '(';
    const isDeclaration = (last === 'import' || last === 'from') && /^["']/.test(token);
    if (isCall || isDeclaration) {
      const isWhole = isDeclaration || token === ')' || token === ',';
      const specifier = isWhole ? stringIn(isCall ? last : token) : undefined;
      if (specifier === undefined) imports.isComputed = true;
      else imports[isCall ? 'called' : 'declared'].push(specifier);
    }
    [third, second, last] = [second, last, last === '.' ? 'property' : token];
  }
  return imports;
}

export function scanImports(text: string): Imports {
  try {
    return findImports(text);
  } catch (error) {
    // A string with millions of escapes overflows the stack of a regular expression.
    if (error instanceof RangeError) return { declared: [], called: [], isComputed: true };
    throw error;
  }
}
