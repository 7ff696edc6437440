import { spawn } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { save } from '../../files.ts';

const START_LIMIT_MS = 120_000;

/** The first of some programs that is on the PATH, or else at one of some places. */
export function findProgram(names: string[], places: string[] = []): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const paths = [
    ...folders.flatMap((folder) => names.map((name) => join(folder, name))),
    ...places,
  ];
  return paths.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

export interface Program {
  /** Asks until there is an answer. `said` is all that the program has printed. */
  until<Answer>(ask: (said: string) => Promise<Answer | undefined>): Promise<Answer>;
  /** Ends it and all that it started, and removes its folder. */
  stop(): Promise<void>;
}

/** Starts a program with a temporary folder of its own, which holds `files`. */
export async function startProgram(
  files: Record<string, string>,
  commandIn: (folder: string) => { command: string[]; env: Record<string, string> },
): Promise<Program> {
  const folder = await mkdtemp(join(tmpdir(), 'component-workshop-browser-'));
  for (const [file, text] of Object.entries(files)) save(folder, file, text);
  const {
    command: [program = '', ...args],
    env,
  } = commandIn(folder);
  const hasGroup = process.platform !== 'win32';
  const child = spawn(program, args, {
    detached: hasGroup,
    env: { ...process.env, TZ: 'UTC', TMPDIR: folder, ...env },
  });
  let said = '';
  let isRunning = true;
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (said = (said + text).slice(-4000)));
  const ended = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
  void ended.then(() => (isRunning = false));

  const signal = (name: NodeJS.Signals): void => {
    try {
      if (isRunning && child.pid) process.kill(hasGroup ? -child.pid : child.pid, name);
    } catch {
      // It has just ended by itself.
    }
  };
  // An interrupted run does not wait for a browser that is still starting.
  const abandon = (): void => {
    signal('SIGTERM');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', abandon);
  return {
    async until(ask) {
      const start = Date.now();
      while (isRunning && Date.now() - start < START_LIMIT_MS) {
        const answer = await ask(said);
        if (answer !== undefined) return answer;
        await sleep(50);
      }
      throw new Error(`${program} did not start.\n${said}`);
    },
    async stop() {
      // An X server removes its lock only when it is asked to end.
      signal('SIGTERM');
      const force = setTimeout(() => signal('SIGKILL'), 1000);
      await ended;
      clearTimeout(force);
      process.off('exit', abandon);
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
