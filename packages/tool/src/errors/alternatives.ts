import { formatKeyPath, type KeyPath, type SchemaIssue } from '@proloader/core';

const VAGUE = 'Invalid input';

interface UnionIssue {
  /** For each alternative, why it does not fit. */
  errors?: { path: KeyPath; message: string }[][];
}

/** An issue's message. Where zod says no more than "Invalid input" of a union, it gains what each alternative expects. */
export function withAlternatives({ message, cause }: SchemaIssue): string {
  const { errors }: UnionIssue = Object(cause);
  if (message !== VAGUE || !Array.isArray(errors) || errors.length === 0) return message;
  const reasons = errors.map((issues) =>
    issues
      .map(
        ({ path, message }) => (path.length > 0 ? `${formatKeyPath(path)}: ` : '') + message.replace(`${VAGUE}: `, ''),
      )
      .join('; '),
  );
  return `${VAGUE}: no alternative fits. ${reasons.map((reason, index) => `(${index + 1}) ${reason}`).join(' ')}`;
}
