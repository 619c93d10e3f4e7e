// `npm run pictures` draws the pictures in the docs from what the product makes today.
import { setTimeout } from 'node:timers/promises';
import { fakeTerminal } from '@infection-percolation/config/terminal';
import { reproducePaper } from '@infection-percolation/figures';
import { writeFiles } from '@infection-percolation/io';
import { toPng } from '@infection-percolation/plot';
import { watch } from '@infection-percolation/tui';
import { screenshot } from './screenshot.ts';

const [COLUMNS, ROWS] = [108, 30];

/** The output of the live view, up to the moment when it has stepped to time 110. */
async function recordView(): Promise<string> {
  let output = '';
  const terminal = fakeTerminal(COLUMNS, ROWS, (text) => {
    output += text;
  });
  const done = watch([{ disease: { infectivity: 0.7 } }], terminal);
  while (!output.includes('quit')) await setTimeout(20);
  terminal.type(` r${'\x1b[C'.repeat(110)}`);
  while (!output.includes('time 110 ')) await setTimeout(20);
  const recorded = output;
  terminal.type('q');
  await done;
  return recorded;
}

const files = {
  'watch.png': await toPng(await screenshot(await recordView(), COLUMNS, ROWS)),
  'fig2.png': (await reproducePaper({ only: ['fig2'] })).files['fig2.png'],
};
console.log(await writeFiles('docs/images', files, { force: true }));
