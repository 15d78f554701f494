import { decode } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from 'oxc-transform';

export type Origin = [line: number, column: number];

/** For each line of generated code, where the token at each column came from. All count from 0. */
export type Origins = Map<number, Origin>[];

function decodeMap(map: SourceMap | undefined): Origins {
  return decode(map?.mappings ?? '').map(
    (segments) =>
      new Map(segments.flatMap(([column, , ...origin]) => (origin.length > 0 ? [[column, origin as Origin]] : []))),
  );
}

/** Not every token is mapped: the bracket of a call goes with the name before it. */
function originAtOrBefore(tokens: Origins[number] | undefined, column: number): Origin | undefined {
  for (let start = column; tokens && start >= 0; start--) {
    const origin = tokens.get(start);
    if (origin) return [origin[0], origin[1] + column - start];
  }
  return undefined;
}

/** Chains the source maps of several steps, the last step first. */
export function traceOrigins(maps: (SourceMap | undefined)[]): Origins {
  return maps.map(decodeMap).reduce((later, earlier) => {
    for (const tokens of later) {
      for (const [column, [line, columnThere]] of tokens) {
        const origin = originAtOrBefore(earlier[line], columnThere);
        if (origin) tokens.set(column, origin);
        else tokens.delete(column);
      }
    }
    return later;
  });
}
