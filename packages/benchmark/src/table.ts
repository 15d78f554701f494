export type Cell = string | number;

export const tableRow = (cells: Cell[]): string => `| ${cells.join(' | ')} |`;

export const tableHead = (headings: string[]): string =>
  `${tableRow(headings)}\n${tableRow(headings.map(() => '---'))}`;

export const formatMs = (ms: number): string => ms.toFixed(ms < 100 ? 1 : 0);
