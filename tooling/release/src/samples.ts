import { readFileSync } from 'node:fs';

/** A block of code in a page of the docs. */
export interface Sample {
  readonly language: string;
  /** With `title="NAME"` after its language, it is a file that later samples use. */
  readonly file: string | undefined;
  readonly code: string;
}

/** The samples of a page, but for those that follow a comment `<!-- not run: why -->`. */
export function samplesOf(page: string): Sample[] {
  const blocks = readFileSync(page, 'utf8').matchAll(
    /(<!-- not run: .+ -->\s*)?^```(\w*)(?: title="(.+)")?\n([\s\S]*?)^```/gm,
  );
  return [...blocks].flatMap(([, reason, language, file, code]) => (reason ? [] : { language, file, code }));
}
