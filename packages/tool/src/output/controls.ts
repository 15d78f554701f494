// Keeps the text of a file, a key or a name from acting on the terminal.

const CONTROL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const CONTROL_BUT_LAYOUT = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

const toEscape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** For prose and source lines, where each character must keep its column. Newlines and tabs stay. */
export const withoutControls = (text: string): string => text.replace(CONTROL_BUT_LAYOUT, '\uFFFD');

/** For values, where nothing may be lost. JSON stays valid. Newlines and tabs stay. */
export const escapeControls = (text: string): string => text.replace(CONTROL_BUT_LAYOUT, toEscape);

/** For names and keys, which must also stay on their line. */
export const escapeInline = (text: string): string => text.replace(CONTROL, toEscape);
