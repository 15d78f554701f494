export function table(headings, rows) {
  return [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export const formatMs = (ms) => ms.toFixed(ms < 100 ? 1 : 0);

export const formatRatio = (ratio, target) => `${ratio.toFixed(2)}${target && ratio > target ? ' (missed)' : ''}`;
