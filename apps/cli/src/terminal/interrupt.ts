import { printAside } from './messages.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Does work that must tidy up after itself. On Ctrl-C it is told to stop, and the process ends once it has. */
export async function interruptibly<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  const stop = (name: NodeJS.Signals): void => controller.abort(name);
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of SIGNALS) process.off(name, stop);
    if (controller.signal.aborted) {
      die(controller.signal.reason, 'Stopped.');
    }
  }
}

/** Does work that may be cut off at any moment. On Ctrl-C the process says a last word, and ends. */
export async function withFarewell<Result>(message: string, work: () => Promise<Result>): Promise<Result> {
  const stop = (name: NodeJS.Signals): void => die(name, message);
  for (const name of SIGNALS) process.once(name, stop);
  try {
    return await work();
  } finally {
    for (const name of SIGNALS) process.off(name, stop);
  }
}

/** Dying by the signal, and not by an exit code, also stops a shell's loop. */
function die(signal: NodeJS.Signals, message: string): void {
  printAside(message);
  process.kill(process.pid, signal);
}
