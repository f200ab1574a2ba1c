import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';

/** How many threads Node gives V8 for compiling and collecting, whatever the machine. */
const DEFAULT_THREADS = 4;
const LAUNCHER_VARIABLE = 'TCDO_LAUNCHER_PID';
const PASSED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Node's flags for a process that plans. On a small machine V8's helper threads take the planner's core from it, and a
 * cold first plan is about a third slower. Their number can only be set when a process starts.
 */
export function planningFlags(cores = availableParallelism()): string[] {
  return cores > DEFAULT_THREADS ? [] : [`--v8-pool-size=${Math.max(1, cores - 1)}`];
}

/** Not if the user has flags of their own, or names an open descriptor, which a second process would not have. */
export function shouldRelaunch(args: string[], nodeFlags: string[], cores = availableParallelism()): boolean {
  const namesDescriptor = args.some((arg) => /(^|=)\/(dev|proc)\//.test(arg));
  return planningFlags(cores).length > 0 && nodeFlags.length === 0 && !namesDescriptor;
}

/** Runs this command line again with `planningFlags`. Resolves to its exit code, or to undefined if it cannot start. */
export function relaunch(): Promise<number | undefined> {
  return new Promise((resolve) => {
    const child = spawn(process.execPath, [...planningFlags(), ...process.argv.slice(1)], {
      stdio: 'inherit',
      env: { ...process.env, [LAUNCHER_VARIABLE]: String(process.pid) },
    });
    const pass = (signal: NodeJS.Signals): boolean => child.kill(signal);
    const finish = (code: number | null, signal: NodeJS.Signals | null): void => {
      for (const passed of PASSED_SIGNALS) process.off(passed, pass);
      if (signal) process.kill(process.pid, signal);
      else resolve(code ?? undefined);
    };
    for (const signal of PASSED_SIGNALS) process.on(signal, pass);
    child.once('error', () => finish(null, null)).once('exit', finish);
  });
}

/** Ends a relaunched process whose launcher was killed, so that it does not plan on and write a file later. */
export function exitIfOrphaned(): void {
  const launcher = process.env[LAUNCHER_VARIABLE];
  if (launcher !== undefined && Number(launcher) !== process.ppid) process.kill(process.pid, 'SIGKILL');
}
