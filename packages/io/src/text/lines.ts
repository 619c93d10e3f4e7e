/** The lines of a text that comes in pieces, whether they end in LF, CRLF or a bare CR. */
export function* linesOf(pieces: Iterable<string>): Generator<string, void> {
  let rest = '';
  let endedInReturn = false;
  for (const piece of pieces) {
    const lines: string[] = (endedInReturn ? piece.replace(/^\n/, '') : piece).split(/\r\n?|\n/);
    endedInReturn = piece.endsWith('\r');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    yield* lines;
  }
  if (rest !== '') yield rest;
}
