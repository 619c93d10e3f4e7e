import { saveSweep, summariseSweep, sweepScenario } from '@infection-percolation/experiment';
import type { Registries } from '@infection-percolation/io';
import type { Command } from 'commander';
import {
  addOutputFlags,
  addThreadsFlag,
  type OutputFlags,
  parallelOptions,
  saveIfAsked,
} from '../flags/output-flags.ts';
import { addHelpEnding } from '../flags/registry-help.ts';
import { addScenarioAction } from '../flags/scenario-flags.ts';
import type { SettingFlags } from '../flags/setting-flags.ts';
import { printJson, printResult } from '../terminal/messages.ts';
import { sweepPictures } from './pictures.ts';
import { sweepReport } from './sweep-report.ts';

const FLAGS: SettingFlags = {
  'Sweep:': [
    {
      flags: '--replicates <count>',
      description: 'the number of populations to draw (default: 1)',
      group: 'sweep',
      key: 'replicates',
    },
    {
      flags: '--measures <names>',
      description:
        'any of totalFraction, peakFraction, peakTime and endTime; totalFraction alone takes one pass for all diseases (default: all)',
      group: 'sweep',
      key: 'measures',
    },
    {
      flags: '--major <share>',
      description: 'the least share infected in a major outbreak (default: 0.1)',
      group: 'sweep',
      key: 'major',
    },
  ],
};

const EXAMPLES = `
Any number may be a list (4,10,inf) or an inclusive range (from:to:step).
--lattice, --generate, --barriers and --law take lists too.

Examples:
  infperc sweep --infectivity 0.3:1:0.05 --recovery 4,10,inf --replicates 100 --out results
  infperc sweep --infectivity 0.6 --barriers uniform,bimodal,normal:sd=0.1,0.2 --replicates 50
  infperc sweep --infectivity 0:2:0.01 --recovery 2:50:1 --measures totalFraction --out phases
  infperc sweep --network contacts.csv --r0 1:3:0.5 --replicates 1000`;

export function addSweepCommand(program: Command, registries: Registries): void {
  const command = program
    .command('sweep')
    .description('simulate every combination of some settings, over many populations');
  addScenarioAction(command, registries, FLAGS, async (scenario) => {
    const flags = command.opts<OutputFlags>();
    const sweep = await sweepScenario(scenario, { ...parallelOptions(flags), registries });
    await saveIfAsked(
      flags,
      (folder, options) => saveSweep(folder, sweep, options),
      () => sweepPictures(sweep),
    );
    if (flags.json) printJson({ version: 1, replicates: sweep.replicates, points: summariseSweep(sweep) });
    else printResult(sweepReport(sweep));
  });
  addHelpEnding(addOutputFlags(addThreadsFlag(command)), registries, EXAMPLES);
}
