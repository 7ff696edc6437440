import type { SpawnOptions } from 'node:child_process';
import { runProgram } from '../process.ts';

export type Git = (...args: string[]) => Promise<string>;

/** It takes no lock that it can do without, so it never gets in the way of the user's own git. */
export const gitIn =
  (cwd: string, options: Pick<SpawnOptions, 'env' | 'signal'> = {}): Git =>
  (...args) =>
    runProgram('git', ['--no-optional-locks', ...args], { cwd, ...options });
