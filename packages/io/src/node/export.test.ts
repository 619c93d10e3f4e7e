import { scratch } from '@infection-percolation/config/scratch';
import { runScenario } from '@infection-percolation/scenario';
import { expect, it } from 'vitest';
import { exportFiles } from './export.ts';
import { inputFiles } from './readers.ts';

it('exports places, stages and times away with the people, and says that pairs in places are not listed', async () => {
  const nodes = scratch({ 'people.csv': 'id,house,layer\nann,1,top\nbob,1,\ncy,2,\n' })('people.csv');
  const { outbreak } = await runScenario(
    {
      network: { nodes, places: { home: 'house' } },
      barriers: 0,
      disease: { stages: { ill: { lasts: 3, infectiousness: 1, then: 'well' }, well: {} } },
      interventions: ['detect:stage=ill,after=2', 'quarantine:for=5,except=none'],
      indexCases: ['ann'],
    },
    { files: inputFiles },
  );
  const notices = [];
  const files = exportFiles('out.csv', outbreak, { onNotice: (notice) => notices.push(notice) });
  expect([...files['out-nodes.csv']].join('').split('\n')).toEqual([
    'id,house,layerGiven,infected,infectious,recovered,infector,layer,illFrom,illUntil,wellFrom,wellUntil,awayFrom,awayUntil,detected',
    'ann,1,top,0,0,3,,,0,3,3,,2,7,2',
    'bob,1,,1,1,4,ann,home,1,4,4,,3,8,3',
    'cy,2,,,,,,,,,,,,,',
    '',
  ]);
  expect(notices).toEqual([expect.stringContaining('does not list the pairs who meet in places (home)')]);
});
