// The names of columns, for every table and format.

/** A column's name without its letter case, spaces and punctuation. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

/** A column's name in a form that finds it, and that a shell and a flag's syntax leave alone. */
export function nameInFlag(name: string): string {
  return /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name) ? name : normalizeName(name);
}

/** The words of a column's name, in small letters: `dateOfContact_2` has date, of, contact and 2. */
export function wordsOf(name: string): string[] {
  return name.match(/\p{Lu}+(?!\p{Ll})|\p{L}\p{Ll}*|\d+/gu)?.map((word) => word.toLowerCase()) ?? [];
}

/** Whether a name has one of some whole words, which are a pattern such as `cases?|per 100`. */
export function hasWord(name: string, words: string): boolean {
  return new RegExp(` (?:${words}) `, 'u').test(` ${wordsOf(name).join(' ')} `);
}

/** Whether a row or a column of this name sums the others, as in a pivot table. */
export function isTotal(name = ''): boolean {
  return /^((grand|row|col|column)?totals?|sum|all|gesamtergebnis|insgesamt|totalg[eé]n[eé]ral)$/.test(
    normalizeName(name),
  );
}
