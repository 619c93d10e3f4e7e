import { inspectNetwork } from '@infection-percolation/io';
import type { Registries } from '@infection-percolation/scenario';
import { inspectionReport, runCommandFor } from '@infection-percolation/view';
import type { Command } from 'commander';
import { addHelp } from '../flags/help.ts';
import { moduleFlags } from '../flags/modules.ts';
import { listener, type OutputFlags } from '../flags/output-flags.ts';
import { addScenarioFlags } from '../flags/scenario-flags.ts';
import { printJson, printResult } from '../terminal/messages.ts';

const EXAMPLES = `
Examples:
  infperc inspect contacts.csv
  infperc inspect school.dat.gz --columns time,source,target --nodes classes.txt --node-columns id,class`;

export function addInspectCommand(program: Command, registries: Registries): void {
  const command = program
    .command('inspect')
    .description('say how a network file is understood')
    .argument('<file>', 'a network file');
  const read = addScenarioFlags(command, registries);
  addHelp(command.option('--json', 'print one JSON object instead'), registries, EXAMPLES).action(
    async (file: string, { json }: OutputFlags) => {
      const { scenario, rethrow } = await read(undefined);
      const { inspection, suggested } = await inspectNetwork(
        { ...scenario.network, file },
        { ...listener, registries },
      ).catch(rethrow);
      if (json) printJson(inspection);
      else
        printResult([
          ...inspectionReport(inspection),
          '',
          'To run it:',
          runCommandFor(suggested, registries, { modules: moduleFlags() }),
        ]);
    },
  );
}
