import { rmSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { save, isFile } from '../../lib/files.ts';
import { startProgram, failureIn } from '../../lib/process.ts';

const START_LIMIT_MS = 120_000;

/** The first of some programs that is on the PATH, or else at one of some places. */
export function findProgram(names: string[], places: string[] = []): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const paths = [
    ...folders.flatMap((folder) => names.map((name) => join(folder, name))),
    ...places,
  ];
  return paths.find((path) => isFile(path));
}

export interface BrowserProgram {
  /** Asks until there is an answer. `said` is all that the program has printed. */
  until<Answer>(ask: (said: string) => Promise<Answer | undefined>): Promise<Answer>;
  /** Ends it and all that it started, and removes its folder. */
  stop(): Promise<void>;
}

/** Starts a program with a temporary folder of its own, which holds `files`. */
export async function startInFolder(
  files: Record<string, string>,
  commandIn: (folder: string) => { command: string[]; env: Record<string, string> },
): Promise<BrowserProgram> {
  const folder = await mkdtemp(join(tmpdir(), 'component-workshop-browser-'));
  for (const [file, text] of Object.entries(files)) save(folder, file, text);
  const {
    command: [program = '', ...args],
    env,
  } = commandIn(folder);
  const { child, printed, stop } = startProgram(program, args, {
    detached: true,
    env: { TZ: 'UTC', TMPDIR: folder, ...env },
  });
  // An interrupted run does not wait for a browser that is still starting.
  const abandon = (): void => {
    void stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', abandon);
  return {
    async until(ask) {
      const start = Date.now();
      while (child.exitCode === null && Date.now() - start < START_LIMIT_MS) {
        const answer = await ask(printed());
        if (answer !== undefined) return answer;
        await sleep(50);
      }
      throw new Error(`${program} did not start.\n${failureIn(printed())}`);
    },
    async stop() {
      await stop();
      process.off('exit', abandon);
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
