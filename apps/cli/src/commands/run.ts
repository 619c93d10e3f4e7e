import { runScenario, saveRun } from '@infection-percolation/experiment';
import type { Command } from 'commander';
import { addOutputFlags, listener, type OutputFlags, saveIfAsked } from '../flags/output-flags.ts';
import { addHelpEnding } from '../flags/registry-help.ts';
import { addScenarioAction } from '../flags/scenario-flags.ts';
import { printJson, printResult } from '../terminal/messages.ts';
import { runReport } from './run-report.ts';

const EXAMPLES = `
Examples:
  infperc run --infectivity 0.7 --recovery 4
  infperc run --lattice 200x200 --barriers bimodal --seed 7 --json
  infperc run --network contacts.csv --index-case ann --out results
  infperc run --network contacts.csv --barriers strength:weight,scale=rank
  infperc run --network contacts.csv --r0 2.5
  infperc run --infectivity 2 --theory --out results
  infperc run results/scenario.yaml --recovery inf`;

export function addRunCommand(program: Command): void {
  const command = program.command('run').description('simulate one outbreak');
  const theory = {
    flags: '--theory',
    description: "add what the paper's theory and the measured-front theory expect",
    key: 'theory',
  };
  addScenarioAction(command, { 'Theory:': [theory] }, async (scenario) => {
    const flags = command.opts<OutputFlags>();
    const run = await runScenario(scenario, listener);
    await saveIfAsked(flags, (folder, options) => saveRun(folder, run, options));
    if (flags.json) printJson(run.summary);
    else printResult(runReport(run));
  });
  addHelpEnding(addOutputFlags(command), EXAMPLES);
}
