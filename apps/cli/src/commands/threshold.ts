import { saveThreshold, thresholdScenario } from '@infection-percolation/experiment';
import type { Registries } from '@infection-percolation/io';
import type { Command } from 'commander';
import {
  addOutputFlags,
  addParallelFlags,
  type OutputFlags,
  parallelOptions,
  saveIfAsked,
} from '../flags/output-flags.ts';
import { addHelpEnding } from '../flags/registry-help.ts';
import { addScenarioAction } from '../flags/scenario-flags.ts';
import type { SettingFlags } from '../flags/setting-flags.ts';
import { printJson, printResult } from '../terminal/messages.ts';
import { thresholdPictures } from './pictures.ts';
import { thresholdReport } from './threshold-report.ts';

const FLAGS: SettingFlags = {
  'Threshold:': [
    {
      flags: '--sizes <sides>',
      description: 'on lattices, three or more sides to scale over (default: 16,32,64,128 in two dimensions)',
      group: 'threshold',
      key: 'sizes',
    },
    {
      flags: '--replicates <count>',
      description: 'the number of populations; on lattices, of each size (default: a few seconds of work)',
      group: 'threshold',
      key: 'replicates',
    },
  ],
};

const EXAMPLES = `
Examples:
  infperc threshold --recovery 4
  infperc threshold --lattice triangular:64x64 --barriers bimodal --json
  infperc threshold --lattice 20x20x20 --sizes 16,24,32,48 --replicates 2000
  infperc threshold --network contacts.csv --index-case ann --out results`;

export function addThresholdCommand(program: Command, registries: Registries): void {
  const command = program.command('threshold').description('fit the infectivity at which an epidemic sets in');
  addScenarioAction(command, registries, FLAGS, async (scenario) => {
    const flags = command.opts<OutputFlags>();
    const threshold = await thresholdScenario(scenario, { ...parallelOptions(flags), registries });
    await saveIfAsked(
      flags,
      (folder, options) => saveThreshold(folder, threshold, options),
      () => thresholdPictures(threshold, registries),
    );
    if (flags.json) printJson(threshold.summary);
    else printResult(thresholdReport(threshold, registries));
  });
  addHelpEnding(addOutputFlags(addParallelFlags(command)), registries, EXAMPLES);
}
