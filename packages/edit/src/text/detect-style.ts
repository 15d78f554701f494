// Learning how the author writes, from what is already in the file.

/** The most frequent answer; a tie goes to the last. `undefined` is no answer. */
export function commonest<Answer>(answers: (Answer | undefined)[]): Answer | undefined {
  const counts = new Map<Answer | undefined, number>();
  let winner: Answer | undefined;
  for (const answer of answers) {
    if (answer === undefined) continue;
    const count = (counts.get(answer) ?? 0) + 1;
    counts.set(answer, count);
    if (count >= (counts.get(winner) ?? 0)) winner = answer;
  }
  return winner;
}

/** Puts a question to the place being edited, and to the whole file if that place has no answer. */
export type Poll<Place> = <Answer>(ask: (place: Place) => (Answer | undefined)[]) => Answer | undefined;

export function createPoll<Place>(focus: Place | undefined, everywhere: Place[]): Poll<Place> {
  return <Answer>(ask: (place: Place) => (Answer | undefined)[]) =>
    (focus && commonest(ask(focus))) ?? commonest(([] as (Answer | undefined)[]).concat(...everywhere.map(ask)));
}

const OPENING_LENGTH = 8000;

/** Enough of a text to show its indentation. */
export function openingOf(text: string): string {
  return text.slice(0, OPENING_LENGTH);
}

export type Quote = '"' | "'";

export function quoteAt(text: string, offset: number): Quote | undefined {
  const character = text.charAt(offset);
  return character === '"' || character === "'" ? character : undefined;
}
