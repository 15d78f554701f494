export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const BYTE_ORDER_MARK = 0xfeff;

export function assertText(text: unknown): asserts text is string {
  if (typeof text === 'string') return;
  const advice = ArrayBuffer.isView(text) ? ' Decode the bytes first.' : '';
  throw new TypeError(`Expected a string, but got ${text === null ? 'null' : typeof text}.${advice}`);
}

/** Like `indexOf`, but the end of the text stands for "not found", so that results can be compared. */
export function findOrEnd(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index === -1 ? text.length : index;
}
