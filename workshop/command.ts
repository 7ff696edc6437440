import { spawn, type SpawnOptions } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

const LINES_QUOTED = 30;

/**
 * Runs a program and resolves to what it printed. It settles only once the program is gone, even
 * when aborted, so that nothing is still writing to a folder that the caller then removes.
 */
export function command(program: string, args: string[], options: SpawnOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      ...options,
      env: { ...process.env, ...options.env },
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    let [output, everything] = ['', ''];
    child.stdout.on('data', (text: Buffer) => (output += text));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text: Buffer) => (everything += text));
    }
    child.on('error', (error) => (everything += error.message));
    child.on('close', (code) => {
      if (code === 0) return resolve(output.trim());
      const lines = stripVTControlCharacters(everything).trim().split('\n');
      const said = lines.filter((line) => !/^\s+at /.test(line));
      reject(new Error(said.slice(-LINES_QUOTED).join('\n')));
    });
  });
}

/** A `catch` handler that puts what the failure means before the program's own words. */
export function explain(meaning: string): (error: Error) => never {
  return (error) => {
    throw new Error(`${meaning}\n\n${error.message}`.trim());
  };
}
