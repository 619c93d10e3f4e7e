import { type Field, type Flags, OWN } from './flags.ts';

const namesFile = (flag: string, fields: readonly Field[]): boolean =>
  flag === OWN.scenario || fields.some((field) => field.flag === flag && field.control === 'file');

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The flags in the part of an address after its `#`, and a notice for each that a link may not give. */
export function readAddress(hash: string, fields: readonly Field[]): { flags: Flags; notices: string[] } {
  const flags = new Map<string, string[]>();
  const notices: string[] = [];
  for (const part of hash.replace(/^#/, '').split('&').filter(Boolean)) {
    const [flag, text = 'true'] = part.split(/=(.*)/s).map(decode);
    if (flag === 'module' || namesFile(flag, fields))
      notices.push(`A link never loads a module or a file, so its "${flag}" was left out.`);
    else flags.set(flag, [...(flags.get(flag) ?? []), text]);
  }
  return { flags: Object.fromEntries(flags), notices };
}

/** Marks that need no escape there stay readable. Not even the name of a file goes into it. */
export function addressOf(flags: Flags, fields: readonly Field[]): string {
  const encode = (text: string): string => encodeURIComponent(text).replace(/%(3A|2C|3D|2F)/g, decodeURIComponent);
  const parts = Object.entries(flags).flatMap(([flag, texts]) =>
    namesFile(flag, fields) ? [] : texts.map((text) => `${encodeURIComponent(flag)}=${encode(text)}`),
  );
  return parts.length > 0 ? `#${parts.join('&')}` : '';
}
