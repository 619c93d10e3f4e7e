import { createHash } from 'node:crypto';
import type { TopLevelSpec } from 'vega-lite';
import { drawSubscripts, widthOf } from '../pictures/text.ts';

interface Rendered {
  readonly width: number;
  readonly height: number;
  /** Where the frame starts. */
  readonly origin: { readonly x: number; readonly y: number };
  readonly body: string;
}

interface TextMetrics {
  width(item: { readonly fontSize: number; readonly fontWeight?: string }, text: unknown): number;
}

/** Vega has one measure of text for the whole process. So charts take turns, and each puts back the one that it found. */
let turn: Promise<unknown> = Promise.resolve();

export function renderSpec(spec: TopLevelSpec): Promise<Rendered> {
  const rendered = turn.then(() => render(spec));
  turn = rendered.catch(() => undefined);
  return rendered;
}

async function render(spec: TopLevelSpec): Promise<Rendered> {
  const [vega, { compile }] = await Promise.all([import('vega'), import('vega-lite')]);
  const { textMetrics } = vega as unknown as { textMetrics: TextMetrics };
  const usual = textMetrics.width;
  textMetrics.width = ({ fontSize, fontWeight }, text) =>
    widthOf(String(text ?? ''), fontSize * (fontWeight === 'bold' ? 1.15 : 1));
  const view = new vega.View(vega.parse(compile(spec, { logger: vega.logger(vega.Error) }).spec), { renderer: 'none' });
  // Vega would only log a failure, and give an empty picture.
  const failures: unknown[] = [];
  Object.assign(view, { error: (error: unknown) => failures.push(error) });
  try {
    const svg = await view.toSVG();
    if (failures.length > 0) throw failures[0];
    const [, width, height, body] = /^<svg[^>]* width="(\d+)" height="(\d+)"[^>]*>(.*)<\/svg>$/s.exec(svg) as string[];
    const [x, y] = view.origin().map((offset) => offset + (spec.padding as number));
    return { width: Number(width), height: Number(height), origin: { x, y }, body: drawSubscripts(withOwnIds(body)) };
  } finally {
    textMetrics.width = usual;
    view.finalize();
  }
}

/** Vega numbers its clips and gradients across all charts. Named by content, they no longer depend on what was drawn before. */
function withOwnIds(body: string): string {
  const ids = /(<(?:clipPath|linearGradient) id="|="url\(#)(\w+)/g;
  const prefix = createHash('sha256').update(body.replace(ids, '')).digest('hex').slice(0, 8);
  const seen: string[] = [];
  // Vega leaves quotation marks in text as they are, so only tags are searched.
  return body.replace(/<[^>]*>/g, (tag) =>
    tag.replace(
      ids,
      (_, start, id) => `${start}c${prefix}-${seen.includes(id) ? seen.indexOf(id) : seen.push(id) - 1}`,
    ),
  );
}
