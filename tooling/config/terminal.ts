import { PassThrough, Writable } from 'node:stream';

/** Streams that pass for a terminal in 24-bit colour, with the options that `watch` takes. `onWrite` gets all its output. */
export function fakeTerminal(columns: number, rows: number, onWrite: (text: string) => void) {
  const ignore = (): void => undefined;
  const keys = Object.assign(new PassThrough(), { isTTY: true, setRawMode: ignore, ref: ignore, unref: ignore });
  const write = (chunk: Buffer, _: unknown, done: () => void): void => {
    onWrite(String(chunk));
    done();
  };
  return {
    type: (text: string): void => void keys.write(text),
    stdin: keys as unknown as NodeJS.ReadStream,
    stdout: Object.assign(new Writable({ write }), { isTTY: true, columns, rows }) as NodeJS.WriteStream,
    env: { COLORTERM: 'truecolor' },
  };
}
