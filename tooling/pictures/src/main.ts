// `npm run pictures` draws the pictures in the docs from what the product makes today.
import { drawBarriers, lattice, simulate } from '@infection-percolation/core';
import { uniform } from '@infection-percolation/distributions';
import { reproducePaper } from '@infection-percolation/figures';
import { writeFiles } from '@infection-percolation/io';
import { arrange, snapshot, toPng } from '@infection-percolation/plot';

const outbreak = simulate(drawBarriers(lattice({ size: [100, 100] }), uniform(), { seed: 1 }), {
  infectivity: 0.7,
  recovery: 10,
});
const waves = await Promise.all(
  [50, 100, 150].map((time) =>
    snapshot(outbreak, time, { title: `time ${time}`, size: 200, keys: time < 150 ? [] : undefined }),
  ),
);
const files = {
  'waves.png': await toPng(arrange([waves])),
  'fig2.png': (await reproducePaper({ only: ['fig2'] })).files['fig2.png'],
};
console.log(await writeFiles('docs/images', files, { force: true }));
