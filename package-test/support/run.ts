import { execFile } from 'node:child_process';
import { join } from 'node:path';

export const CHECKOUT = join(import.meta.dirname, '../..');

/** Resolves to what a program printed. If it fails, so does this, with that as the message. */
export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

/** One of the checkout's own tools, so that its version is the one in the lock file. */
export function tool(name: string): string {
  return join(CHECKOUT, 'node_modules/.bin', name);
}
