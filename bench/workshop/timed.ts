import { execFileSync, spawn } from 'node:child_process';
import { join } from 'node:path';

export interface Cost {
  seconds: number;
  /** The most that the program and all its children held at once. Shared pages count in each. */
  megabytes: number;
}

function megabytesUnder(root: number): number {
  const processes = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const total = (id: number): number =>
    processes.reduce(
      (sum, [pid = 0, parent, size = 0]) =>
        sum + (pid === id ? size : parent === id ? total(pid) : 0),
      0,
    );
  return total(root) / 1024;
}

/** Runs a Node program, which must say what is expected, so that no run is quick for doing less. */
export function timed(cwd: string, args: string[], expected: string): Promise<Cost> {
  const start = performance.now();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NO_COLOR: '1' },
  });
  let said = '';
  let megabytes = 0;
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (said += text));
  const sampling = setInterval(
    () => (megabytes = Math.max(megabytes, megabytesUnder(child.pid ?? 0))),
    2000,
  );
  return new Promise((resolve, reject) => {
    child.on('close', () => {
      clearInterval(sampling);
      if (said.includes(expected))
        resolve({ seconds: (performance.now() - start) / 1000, megabytes });
      else reject(new Error(`${args.join(' ')} did not say "${expected}".\n${said.slice(-3000)}`));
    });
  });
}

const CLI = join(import.meta.dirname, '../../dist/workshop/cli.js');

export const timedCommand = (cwd: string, args: string[], expected: string): Promise<Cost> =>
  timed(cwd, [CLI, ...args], expected);
