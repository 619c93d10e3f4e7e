import { InputError, quote } from './input-error.ts';

/** Splits at each `separator` that stands outside parentheses. */
export function splitOutside(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth < 0) break;
    if (depth === 0 && character === separator) parts.push('');
    else parts[parts.length - 1] += character;
  }
  if (depth !== 0) throw new InputError(`the parentheses in ${quote(text)} do not pair up.`);
  return parts.map((part) => part.trim());
}

export const unwrap = (value: string): string => value.replace(/^\((.*)\)$/s, '$1');
