import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';

export interface Orca {
  /** Every utterance so far. */
  spoken(): string[];
  stop(): Promise<void>;
}

// Orca runs this as it starts. Left alone, it writes its log a block at a time, and reads out
// each new page, which moves the focus.
const CUSTOMIZATIONS = `
from orca import debug, settings
debug.debugFile.reconfigure(line_buffering=True)
settings.sayAllOnLoad = False
`;

/** Starts the Orca screen reader, and keeps its files in `folder`. */
export async function startOrca(folder: string): Promise<Orca> {
  const log = join(folder, 'orca.log');
  writeFileSync(join(folder, 'orca-customizations.py'), CUSTOMIZATIONS);
  const orca = spawn('orca', ['--user-prefs', folder, '--debug-file', log], {
    stdio: ['ignore', 'inherit', 'ignore'],
    env: {
      ...process.env,
      LC_ALL: 'C.UTF-8',
      // The log has the words, so no synthesiser is started.
      SPEECHD_CMD: '/bin/false',
    },
  });
  await once(orca, 'spawn').catch((cause: unknown) => {
    throw new Error('Orca did not start. On Debian: apt-get install orca xdotool', { cause });
  });
  const closed = once(orca, 'close');

  const spoken = (): string[] => {
    const text = existsSync(log) ? readFileSync(log, 'utf8') : '';
    return [...text.matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?(?:\{.*|None)?$/gm)].map(
      ([, words = '']) => words.trim(),
    );
  };
  const stop = async (): Promise<void> => {
    orca.kill('SIGKILL');
    await closed;
  };
  try {
    await vi.waitUntil(() => spoken().length > 0, { timeout: 60_000 });
  } catch (cause) {
    await stop();
    throw new Error('Orca said nothing as it started. Is another one running?', { cause });
  }
  return { spoken, stop };
}
