import type { Projects } from './install.ts';
import { type Cell, tableHead, tableRow } from './table.ts';

/** One table. Each row measures its own cells, and has a short name by which it can be selected. */
export interface Section {
  headings: string[];
  rows: Record<string, (projects: Projects) => Cell[]>;
}

type NamedSection = Section & { name: string };

/** Keeps the rows whose "section/row" matches, and the sections that have any. */
export function selectRows(sections: Record<string, Section>, pattern: RegExp): NamedSection[] {
  return Object.entries(sections).flatMap(([name, { headings, rows }]) => {
    const matching = Object.entries(rows).filter(([row]) => pattern.test(`${name}/${row}`));
    return matching.length > 0 ? [{ name, headings, rows: Object.fromEntries(matching) }] : [];
  });
}

/** Prints each row as soon as it is measured, and returns whether all could be. */
export function report(sections: NamedSection[], projects: Projects): boolean {
  let isComplete = true;
  for (const { name, headings, rows } of sections) {
    console.log(`\n## ${name}\n\n${tableHead(headings)}`);
    for (const [row, measure] of Object.entries(rows)) {
      try {
        console.log(tableRow(measure(projects)));
      } catch (error) {
        console.error(`${name}/${row} could not be measured.`, error);
        isComplete = false;
      }
    }
  }
  return isComplete;
}
