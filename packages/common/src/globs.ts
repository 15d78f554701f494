/** `!(a|b)` is a glob of its own, and no negation. */
export const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);
