import { explainFileError, loadModules } from '@infection-percolation/io/internal';
import { InputError } from '@infection-percolation/settings';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addCommand } from './commands/command.ts';
import { compare } from './commands/compare.ts';
import { figures } from './commands/figures.ts';
import { fit } from './commands/fit.ts';
import { init } from './commands/init.ts';
import { inspect } from './commands/inspect.ts';
import { run } from './commands/run.ts';
import { sweep } from './commands/sweep.ts';
import { threshold } from './commands/threshold.ts';
import { watch } from './commands/watch.ts';
import { web } from './commands/web.ts';
import { worker } from './commands/worker.ts';
import { rethrowAtFlag } from './flags/output-flags.ts';
import { repeatedFlag } from './flags/repeated-flag.ts';
import { printError } from './terminal/messages.ts';

/** In the order of `--help`. */
const COMMANDS = [run, watch, web, sweep, threshold, compare, fit, inspect, init, figures, worker];

const BAD_INPUT = 2;

const newProgram = (): Command =>
  new Command('infperc')
    .description('Simulates how a disease spreads through a contact network, exactly, after Browne et al. (2021).')
    .version(manifest.version)
    .option(
      '--module <path|package>',
      'load a module that adds distributions, laws, generators, formats or interventions; repeatable',
    )
    .configureHelp({ showGlobalOptions: true })
    .exitOverride()
    .configureOutput({
      outputError: (message) => printError(message.replace(/^error: |\s+$/g, '').replaceAll('\n', ' ')),
    })
    .addHelpText(
      'after',
      `
Examples:
  infperc run                        the paper's 100 x 100 lattice
  infperc watch                      the same, live in the terminal
  infperc web                        the same, in your browser
  infperc init covid                 a scenario to start from, with comments
  infperc inspect contacts.csv       what a file holds, and how to run it
  infperc run --network contacts.csv --infectivity 0.5 --out results
  infperc sweep --infectivity 0.5:0.8:0.05 --replicates 100
  infperc threshold --recovery 4     the epidemic threshold
  infperc compare open.yaml closed.yaml --replicates 200
  infperc fit flu.yaml --data cases.csv --observe cases=new:infected
  infperc figures --out paper        the paper's figures, with its claims checked
  infperc run --help                 the common settings, and more examples`,
    );

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may stop listening, which is no failure.
  if (error.code === 'EPIPE') return;
  printError((explainFileError(error, 'write', 'the standard output') as Error).message);
  process.exit(BAD_INPUT);
});
// There is nowhere left to say it, and the work need not be lost for a notice.
process.stderr.on('error', () => undefined);

/** Runs the command line of this process, and sets its exit code. */
export async function main(): Promise<void> {
  try {
    const registries = await loadModules(repeatedFlag('module')).catch((error) => rethrowAtFlag(error, 'module'));
    const program = newProgram();
    for (const command of COMMANDS) addCommand(program, command, registries);
    await program.parseAsync();
  } catch (error) {
    if (error instanceof InputError) printError(error.message);
    else if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : BAD_INPUT;
  }
}
