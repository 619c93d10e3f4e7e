import { InputError, suggest } from '@infection-percolation/settings';
import { chunksOf, inChunks, toHex } from './bytes.ts';
import type { Platform } from './platform.ts';

/** Reads files from memory, with only what a browser has. */
export function inMemory(files: ReadonlyMap<string, Uint8Array<ArrayBuffer>>): Platform {
  return {
    async open(path) {
      const bytes = files.get(path);
      if (!bytes)
        throw new InputError(`cannot read ${path}: there is no such file. ${suggest(path, [...files.keys()])}`);
      return {
        path,
        size: bytes.length,
        chunks: () => inChunks(bytes),
        // A page that came by plain HTTP has no `crypto.subtle`.
        sha256: async () => toHex((await import('@noble/hashes/sha2.js')).sha256(bytes)),
        gunzip: () => gunzip(bytes),
        blob: async () => new Blob([bytes]),
      };
    },
    isUtf8: (bytes) => orUndefined(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)) !== undefined,
    async decoderFor(encoding) {
      const decoder = orUndefined(() => new TextDecoder(encoding));
      return decoder && ((chunk) => decoder.decode(chunk, { stream: true }));
    },
    readWorkbook: async (bytes, options) =>
      (await import('read-excel-file/universal')).default(new Blob([bytes]), options),
  };
}

function orUndefined<Value>(make: () => Value): Value | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

async function* gunzip(bytes: Uint8Array<ArrayBuffer>): AsyncGenerator<[Uint8Array, number]> {
  // The stream does not say how much it has consumed.
  for await (const chunk of chunksOf(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))))
    yield [chunk, bytes.length];
}
