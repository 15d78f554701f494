/** What a tool's variables start with, unless it sets `prefix`: `ACME_DONUT_` for `@acme/donut`. */
export const defaultPrefix = (namespace: string): string =>
  `${namespace.replace(/^\W+/, '').replace(/\W+/g, '_').toUpperCase()}_`;
