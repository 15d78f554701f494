import { ProloadError } from '@proloader/core';
import type { ToolIssue } from '../types/errors.ts';

/** Empty for anything but a schema's error. */
export const issuesIn = (error: unknown): ToolIssue[] => (error instanceof ProloadError && error.issues) || [];
