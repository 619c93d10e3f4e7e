import { InputError, quote } from './input-error.ts';
import { parseNumber } from './numbers.ts';

/** What an attribute of a person must be: one of some values, none of them, or beyond a number. */
export interface Condition {
  readonly attribute: string;
  readonly operator: '=' | '!=' | '<' | '<=' | '>' | '>=';
  readonly values: readonly string[];
}

/** Conditions on people, such as `class=3A|3B&age>=65` or `{ class: '3B' }`. */
export type Where = string | Readonly<Record<string, string | number | readonly (string | number)[]>>;

const EXAMPLE = 'Write one such as class=3A|3B&age>=65, or { class: 3B }.';

/** Reads conditions that must all hold, from `class=3A|3B&age>=65` or `{ class: ['3A', '3B'], age: '>=65' }`. */
export function parseConditions(input: unknown): Condition[] {
  const pairs =
    typeof input === 'string'
      ? input.split('&').map((part) => /^([^=!<>:]*)(.*)$/s.exec(part)?.slice(1) ?? [])
      : Object.entries(input ?? {});
  if (pairs.length === 0 || Array.isArray(input))
    throw new InputError(`expected a condition on people, but found ${quote(input)}. ${EXAMPLE}`);
  return pairs.map(([name, wanted]) => {
    const [, sign = '=', rest] = /^\s*(!=|<=|>=|[=<>:])?(.*)$/s.exec(String(wanted)) as string[];
    const values = (
      Array.isArray(wanted) ? wanted.map(String) : typeof input === 'string' ? rest.split('|') : [rest]
    ).map((value) => value.trim());
    const operator = (Array.isArray(wanted) || sign === ':' ? '=' : sign) as Condition['operator'];
    const isSound = /[<>]/.test(operator)
      ? values.length === 1 && !Number.isNaN(parseNumber(values[0]))
      : values.length > 0 && !values.includes('');
    if (!isSound || name.trim() === '')
      throw new InputError(`${quote(name + String(wanted))} is not a condition on people. ${EXAMPLE}`);
    return { attribute: name.trim(), operator, values };
  });
}

/** Conditions in the form in which they are stored: text, unless a name or a value holds one of its marks. */
export function checkConditions(input: unknown): unknown {
  const conditions = parseConditions(input);
  const isPlain = conditions.every(
    ({ attribute, values }) => !/[&=!<>:]/.test(attribute) && !/[&|]/.test(values.join()),
  );
  return isPlain
    ? conditions.map(({ attribute, operator, values }) => attribute + operator + values.join('|')).join('&')
    : input;
}
