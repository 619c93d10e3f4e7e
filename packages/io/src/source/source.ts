import type { SourceFile } from '@infection-percolation/scenario';
import { InputError, type Listener } from '@infection-percolation/settings';
import { CR, concat, LF, toLines, toText } from './bytes.ts';
import { encodingOf, FALLBACK_ENCODING, NotUtf8, toUtf8 } from './encoding.ts';
import { formatBytes, LIMITS } from './limits.ts';
import type { Platform, StoredFile } from './platform.ts';
import { type Unpacked, unpack } from './unpack.ts';

const START_BYTES = 1 << 18;

/** An open file, unpacked and decoded. */
export interface Source extends SourceFile {
  readonly encoding: string;
  readonly platform: Platform;
  readonly stored: StoredFile;
  readonly unpacked: Unpacked;
  /** The text as UTF-8, in blocks of whole lines. Each ends in a line end, the last one too. */
  blocks(): AsyncIterable<Uint8Array>;
}

function sourceOf(file: Omit<Source, 'bytes' | 'pieces' | 'blocks' | 'forEachLine'>, { onProgress }: Listener): Source {
  const { path, start, encoding, platform, unpacked } = file;
  const bytes = () => unpacked.chunks((done) => onProgress?.(`Reading ${path}`, done));

  async function* blocks(): AsyncGenerator<Uint8Array> {
    let open: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of text()) {
      // A CR at the very end may be half of a CRLF.
      const end = 1 + Math.max(chunk.lastIndexOf(LF), chunk.subarray(0, -1).lastIndexOf(CR));
      if (end > 0) {
        yield concat([...open, chunk.subarray(0, end)]);
        [open, size] = [[], 0];
      }
      open.push(chunk.subarray(end));
      size += chunk.length - end;
      if (size > LIMITS.lineBytes)
        throw new InputError(
          `${path} has a line of over ${formatBytes(LIMITS.lineBytes)}, the limit. Check that it is the right file, and has line ends.`,
        );
    }
    if (size > 0) yield concat([...open, Uint8Array.of(LF)]);
  }

  async function* text(): AsyncGenerator<Uint8Array> {
    for await (const chunk of toUtf8(bytes(), encoding, platform)) {
      if (chunk.includes(0)) {
        const isTar = start.startsWith('ustar', 257);
        throw new InputError(
          isTar
            ? `${path} is a tar archive. Unpack it first.`
            : `${path} is not text: it holds zero bytes. Save it as UTF-8 text.`,
        );
      }
      yield chunk;
    }
  }

  return {
    ...file,
    bytes,
    blocks,
    async *pieces() {
      for await (const chunk of text()) yield toText(chunk);
    },
    async forEachLine(visit) {
      let line = 0;
      for await (const block of blocks()) for (const text of toLines(block)) visit(text, ++line);
    },
  };
}

/** Opens a file for `work`. If it turns out not to be UTF-8, `work` runs again, so it should give its notices only at its end. */
export async function withSource<Result>(
  platform: Platform,
  path: string,
  listener: Listener,
  work: (source: Source) => Promise<Result>,
): Promise<Result> {
  const stored = await platform.open(path);
  const unpacked = await unpack(stored);
  const first: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of unpacked.chunks()) {
    first.push(chunk);
    size += chunk.length;
    if (size >= START_BYTES) break;
  }
  const head = concat(first);
  const readAs = async (encoding: string): Promise<Result> => {
    const start = encoding === 'utf-8' ? new TextDecoder().decode(head) : (await platform.decoderFor(encoding))?.(head);
    if (start === undefined)
      throw new InputError(`${path} is in ${encoding}, which cannot be read here. Save it as UTF-8.`);
    return work(sourceOf({ path, start, encoding, platform, stored, unpacked }, listener));
  };
  try {
    return await readAs(await encodingOf(head, platform));
  } catch (error) {
    if (!(error instanceof NotUtf8)) throw error;
    listener.onNotice?.(
      `${path} is not UTF-8, so it was read as Windows-1252. If its letters come out wrong, save it as UTF-8.`,
    );
    return readAs(FALLBACK_ENCODING);
  }
}
