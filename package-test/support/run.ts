import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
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

// On Windows, npm and the files in node_modules/.bin are batch files, which only a shell can start.
// So these two run the scripts behind them.

export function npm(cwd: string, ...args: string[]): Promise<string> {
  const script = process.env.npm_execpath;
  if (!script) throw new Error('npm_execpath is not set. Use `npm run test:package`.');
  return run(cwd, process.execPath, script, ...args);
}

const TOOLS = { tsc: 'typescript', publint: 'publint', attw: '@arethetypeswrong/cli' };

/** Runs one of the checkout's own tools, so that its version is the one in the lock file. */
export function tool(cwd: string, name: keyof typeof TOOLS, ...args: string[]): Promise<string> {
  const folder = join(CHECKOUT, 'node_modules', TOOLS[name]);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return run(cwd, process.execPath, join(folder, bin[name] ?? bin), ...args);
}
