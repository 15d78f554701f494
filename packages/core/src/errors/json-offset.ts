function statedOffset(message: string): number | undefined {
  const stated = /JSON at position (\d+)/.exec(message);
  return stated ? Number(stated[1]) : undefined;
}

function failsBeforeItsEnd(text: string): boolean {
  try {
    JSON.parse(text);
    return false;
  } catch (error) {
    const { message } = error as Error;
    return !message.startsWith('Unexpected end') && statedOffset(message) !== text.length;
  }
}

function shortestFailingStart(text: string): number {
  let [good, bad] = [0, text.length + 1];
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (failsBeforeItsEnd(text.slice(0, middle))) bad = middle;
    else good = middle;
  }
  return good;
}

/** Where `JSON.parse` gave up. V8 states no position for an unexpected token, so that one is searched for. */
export function failingOffset(text: string, { message }: Error): number {
  if (message.startsWith('Unexpected end')) return text.length;
  return statedOffset(message) ?? shortestFailingStart(text);
}
