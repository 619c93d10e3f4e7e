import { isUtf8 } from 'node:buffer';

/** Wide text is known by its mark, or by where the zeros fall in its first character. */
const WIDE: readonly [RegExp, string][] = [
  [/^(fffe|..00)0000/, 'utf-32le'],
  [/^0000(feff|00..)/, 'utf-32be'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00..)/, 'utf-16be'],
];

/** What text is taken for if it turns out not to be UTF-8. */
export const FALLBACK = 'windows-1252';

/** Thrown in the middle of a file that began as UTF-8. */
export class NotUtf8 extends Error {}

/** The encoding that a file's first bytes show or declare, else UTF-8. */
export async function encodingOf(start: Buffer): Promise<string> {
  const wide = WIDE.find(([pattern]) => pattern.test(start.toString('hex', 0, 4)));
  if (wide) return wide[1];
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(start.toString('latin1', 0, 200))?.[1].toLowerCase();
  // An editor that saves as UTF-8 leaves the declaration as it was.
  const isPlainlyUtf8 = start.some((byte) => byte > 0x7f) && isUtf8(start.subarray(0, endOfCharacters(start)));
  if (declared === undefined || declared.startsWith('utf') || isPlainlyUtf8) return 'utf-8';
  return (await import('iconv-lite')).default.encodingExists(declared) ? declared : 'utf-8';
}

/** Text as UTF-8 with no byte-order mark, in chunks of whole characters. */
export async function* toUtf8(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  if (encoding !== 'utf-8') {
    const decoder = (await import('iconv-lite')).default.getDecoder(encoding as 'utf8');
    let half = '';
    for await (const chunk of chunks) {
      const text = half + decoder.write(chunk);
      half = /[\ud800-\udbff]$/.test(text.slice(-1)) ? text.slice(-1) : '';
      yield Buffer.from(text.slice(0, text.length - half.length));
    }
    return;
  }
  let rest: Buffer | undefined;
  for await (const chunk of chunks) {
    const bytes =
      rest === undefined
        ? chunk.subarray(chunk.toString('hex', 0, 3) === 'efbbbf' ? 3 : 0)
        : rest.length > 0
          ? Buffer.concat([rest, chunk])
          : chunk;
    const end = endOfCharacters(bytes);
    if (!isUtf8(bytes.subarray(0, end))) throw new NotUtf8();
    rest = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  if (rest?.length) throw new NotUtf8();
}

/** Where the last whole character of some UTF-8 ends. */
function endOfCharacters(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}
