import { command } from '../command.ts';

export type Git = (...args: string[]) => Promise<string>;

export const gitIn =
  (cwd: string): Git =>
  (...args) =>
    command('git', args, { cwd });
