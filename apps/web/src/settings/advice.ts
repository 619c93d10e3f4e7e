import type { Field } from './flags.ts';

/** A flag that a message names, with what it advises to give it, if it does. */
export interface Mention {
  readonly text: string;
  readonly flag: string;
  readonly advised?: string;
}

/** The words before a flag, the flag, and what may be its value. A full stop or the like after that is the sentence's. */
const MENTION = /(?<=(\b(?:[Aa]dd|as in|or|if not,) "?)?)--(no-)?([a-z][a-z0-9-]*)(?:[ =]([^\s"]*[^\s".,;]))?/g;

/** Cuts a message at the flags that it names, so that the page can follow its advice, or show the field. */
export function partsOf(message: string, fields: readonly Field[]): (string | Mention)[] {
  const parts: (string | Mention)[] = [];
  let done = 0;
  for (const { 0: whole, 1: lead, 2: negation = '', 3: flag, 4: value, index } of message.matchAll(MENTION)) {
    const { control } = fields.find((field) => field.flag === flag) ?? {};
    if (control === undefined || control === 'file') continue;
    const advised = lead && (control === 'switch' ? String(!negation) : value);
    const text = advised && control !== 'switch' ? whole : `--${negation}${flag}`;
    parts.push(message.slice(done, index), { text, flag, ...(advised && { advised }) });
    done = index + text.length;
  }
  return [...parts, message.slice(done)];
}
