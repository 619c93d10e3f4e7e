/** A column's name without its letter case, spaces and punctuation. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_.:-]/g, '');
}
