import { InputError, quote } from './input-error.ts';
import { checkNumber, type NumberRange, parserFor } from './numbers.ts';

const MOST_STEPS = 100_000;

/** Whether a setting's value is a list or a range, even one that holds a single number. */
export function isNumberList(value: unknown): boolean {
  return Array.isArray(value) || (typeof value === 'string' && /[,:]/.test(value));
}

/** The numbers of a list such as `4,10,inf`, whose items may be inclusive ranges `from:to:step`. Each comes once. */
export function expandNumbers(setting: string, value: unknown, range: NumberRange): number[] {
  // No list has an item such as 000.
  const grouped = /(?<![\d.])[1-9]\d{0,2}(?=(,\d{3})*,0\d\d)(,\d{3})+(?!\d)/.exec(
    String(typeof value === 'string' && value),
  )?.[0];
  if (grouped)
    throw new InputError(
      `a comma divides the items of a list, so write ${grouped} as ${grouped.replaceAll(',', '')}.`,
      { setting },
    );
  const items = [value].flat().flatMap((item) => (typeof item === 'string' ? item.split(',') : [item]));
  if (items.length === 0 || items.some((item) => typeof item === 'string' && item.trim() === '')) {
    throw new InputError(`the list for ${setting} has an empty place. Write one such as 4,10,inf or 0.3:1:0.05.`, {
      setting,
    });
  }
  const numbers = items.flatMap((item) =>
    typeof item === 'string' && item.includes(':') ? expandRange(setting, item.trim(), range) : [item],
  );
  return [...new Set(numbers.map((number) => checkNumber(setting, number, range)))];
}

function expandRange(setting: string, text: string, range: NumberRange): number[] {
  const refuse = (fault: string): never => {
    throw new InputError(`the range ${quote(text)} ${fault}`, { setting });
  };
  const parts = text.split(':').map((part) => parserFor(range)(part.trim()));
  const [from, to, step = 1] = parts;
  if (parts.length > 3 || !parts.every(Number.isFinite))
    refuse('is not from:to:step in finite numbers. Write one such as 0.3:1:0.05.');
  if (to < from) refuse(`runs backward. Write ${to}:${from}:${Math.abs(step)}.`);
  if (step <= 0) refuse('needs a step above 0, as in 0.3:1:0.05.');
  // R and MATLAB users write from:step:to, or expect a step of their own; either would quietly give a single value.
  if (from < to && step > (to - from) * (1 + 1e-9))
    refuse(`has a step of ${step}, which passes its end at once. Write from:to:step, as in 0.3:1:0.05.`);
  const steps = Math.floor((to - from) / step + 1e-9);
  if (steps > MOST_STEPS)
    refuse(
      `is too fine: it has ${steps + 1} values. Take a step of at least ${Number(((to - from) / MOST_STEPS).toPrecision(2))}.`,
    );
  // Rounding to the decimals that were written gives 0.85, not 0.8500000000000001.
  const decimals = Math.min(100, Math.max(decimalsOf(from), decimalsOf(step)));
  return Array.from({ length: steps + 1 }, (_, at) => Number((from + at * step).toFixed(decimals)));
}

function decimalsOf(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
}
