/** Spells out the control characters that a user's text may hold, so that a terminal shows them and does not obey them. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A whole number with its thousands marked. `toLocaleString` would first have to load the locale's data. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A count with its noun. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** A number to four significant digits, or to the unit if it has more before the point. */
export function formatNumber(value: number): string {
  if (value === Infinity) return 'inf';
  if (Math.abs(value) >= 1e12) return value.toPrecision(4);
  return String(Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(4)));
}

/** A share in percent, which reads 0% or 100% only if it is exactly that. */
export function formatShare(share: number): string {
  const percent = Number((100 * share).toPrecision(3));
  return percent === 100 && share < 1 ? 'over 99.9%' : `${percent}%`;
}

/** Rows of cells as lines, with the columns lined up. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const cells of rows)
    for (const [column, { length }] of cells.entries()) widths[column] = Math.max(widths[column] ?? 0, length);
  return rows.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}
