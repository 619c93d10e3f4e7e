/** What the readers need that Node and a browser do in different ways. */
export interface Platform {
  open(path: string): Promise<StoredFile>;
  readWorkbook(bytes: Uint8Array<ArrayBuffer>, options: { parseNumber(text: string): string }): Promise<Sheet[]>;
}

type Sheet = { readonly sheet: string; readonly data: readonly (readonly unknown[])[] };

/** A file's bytes, before they are unpacked or decoded. Each method reads from the start. */
export interface StoredFile {
  readonly path: string;
  readonly size: number;
  chunks(): AsyncIterable<Uint8Array>;
  sha256(): Promise<string>;
  /** For reading at any offset. */
  blob(): Promise<Blob>;
}
