import { runScenario, saveRun } from '@infection-percolation/experiment';
import { builtIn } from '@infection-percolation/io';
import type { Command } from 'commander';
import { addOutputFlags, listener, type OutputFlags, saveIfAsked } from '../flags/output-flags.ts';
import { registryHelp } from '../flags/registry-help.ts';
import { addScenarioFlags, withScenario } from '../flags/scenario-flags.ts';
import { printJson, printResult } from '../terminal/messages.ts';
import { runReport } from './run-report.ts';

const EXAMPLES = `
Examples:
  infperc run --infectivity 0.7 --recovery 4
  infperc run --lattice 200x200 --barriers bimodal --seed 7 --json
  infperc run --network contacts.csv --index-case ann --out results
  infperc run --network contacts.csv --barriers strength:weight,scale=rank
  infperc run results/scenario.yaml --recovery inf`;

export function addRunCommand(program: Command): void {
  const command = program.command('run').description('simulate one outbreak');
  addOutputFlags(addScenarioFlags(command))
    .addHelpText('after', () => `${registryHelp(builtIn)}\n${EXAMPLES}`)
    .action((_file, flags: OutputFlags) =>
      withScenario(command, async (scenario) => {
        const run = await runScenario(scenario, listener);
        await saveIfAsked(flags, (folder, options) => saveRun(folder, run, options));
        if (flags.json) printJson(run.summary);
        else printResult(runReport(run));
      }),
    );
}
