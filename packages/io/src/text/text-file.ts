import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { InputError } from '@infection-percolation/distributions';
import { explainFileError } from './file-errors.ts';

/** Hears what is worth knowing while work goes on. */
export interface Listener {
  /** Something was dropped, merged, assumed or left unused. */
  readonly onNotice?: (message: string) => void;
  /** A task has come this far, from 0 to 1. */
  readonly onProgress?: (task: string, done: number) => void;
}

export interface TextFile {
  readonly bytes: Buffer;
  /** The text in pieces, since a large file is longer than a string can be. */
  pieces(): Iterable<string>;
}

const PIECE_BYTES = 1 << 20;

const ARCHIVES = [
  ['1f8b', 'a gzip archive. Unpack it first.'],
  ['504b0304', 'a zip archive or a workbook. Unpack it, or save the sheet as CSV.'],
  ['d0cf11e0', 'a workbook. Save the sheet as CSV.'],
];

/** Reads a file of text in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark. */
export async function readTextFile(path: string, { onNotice, onProgress }: Listener): Promise<TextFile> {
  const bytes = await readFile(path).catch((error) => Promise.reject(explainFileError(error, 'read', path)));
  const archive = ARCHIVES.find(([signature]) => bytes.toString('hex', 0, 4).startsWith(signature));
  if (archive) throw new InputError(`${path} is not text, but ${archive[1]}`);

  const encoding = detectEncoding(bytes);
  if (encoding === 'windows-1252') {
    onNotice?.(
      `${path} is not UTF-8, so it was read as Windows-1252. If its letters come out wrong, save it as UTF-8.`,
    );
  }
  const decode = await decoderFor(encoding);
  return {
    bytes,
    *pieces() {
      const decoder = decode();
      for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
        const piece = decoder.write(bytes.subarray(start, start + PIECE_BYTES));
        if (piece.includes('\0'))
          throw new InputError(`${path} is not text: it holds zero bytes. Save it as UTF-8 text.`);
        yield piece;
        onProgress?.(`Reading ${path}`, Math.min(1, (start + PIECE_BYTES) / bytes.length));
      }
    },
  };
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

/** Wide text is known by its mark, or by where the zeros fall in its first character. */
const WIDE: readonly [RegExp, Encoding][] = [
  [/^(fffe|..00)0000/, 'utf-32le'],
  [/^0000(feff|00..)/, 'utf-32be'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00..)/, 'utf-16be'],
];

function detectEncoding(bytes: Buffer): Encoding {
  const start = bytes.toString('hex', 0, 4);
  return WIDE.find(([pattern]) => pattern.test(start))?.[1] ?? (isUtf8(bytes) ? 'utf-8' : 'windows-1252');
}

async function decoderFor(encoding: Encoding): Promise<() => { write(bytes: Buffer): string }> {
  if (encoding !== 'utf-8') {
    const { default: iconv } = await import('iconv-lite');
    return () => iconv.getDecoder(encoding);
  }
  return () => {
    const decoder = new TextDecoder();
    return { write: (bytes) => decoder.decode(bytes, { stream: true }) };
  };
}
