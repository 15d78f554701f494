/** A wrong call, as opposed to a fault in the config. */
export class UsageError extends Error {}
