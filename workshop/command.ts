import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

const LINES_QUOTED = 20;
const GRACE_MS = 2000;
const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** The frame that Storybook draws to the left of its output. */
const GUTTER = /^[│┌└◇◆●▲■] {0,2}/;
const STACK_FRAME = /^\s+at |^at (async |new )?\S+( \(.*\))?$|^\(.*:\d+:\d+\)$/;
const FAILURE = /error|fail|unable to|not found|could not|can(no|')t/i;

/** The end of a failed program's output, after the earlier lines that may name the cause. */
export function failureIn(output: string): string {
  const lines = stripVTControlCharacters(output)
    .split(/\r?\n/)
    .map((line) => line.replace(GUTTER, '').trimEnd())
    .filter((line) => line !== '' && !STACK_FRAME.test(line));
  if (lines.length <= 2 * LINES_QUOTED) return lines.join('\n');
  // The line after a failure often has the name of its file.
  const causes = lines
    .slice(0, -LINES_QUOTED)
    .filter((line, at) => FAILURE.test(line) || FAILURE.test(lines[at - 1] ?? ''));
  const first = [...new Set(causes)].slice(0, LINES_QUOTED);
  return [...first, '…', ...lines.slice(-LINES_QUOTED)].join('\n');
}

/** Signals a program and all that it has started, as a shell would otherwise leave those running. */
function signalGroup(child: ChildProcess, name: NodeJS.Signals): void {
  try {
    if (HAS_PROCESS_GROUPS && child.pid) process.kill(-child.pid, name);
    else child.kill(name);
  } catch {
    // It has just ended by itself.
  }
}

/**
 * Runs a program and resolves to what it printed. It settles only once the program is gone, even
 * when aborted, so that nothing is still writing to a folder that the caller then removes.
 */
export function command(
  program: string,
  args: string[],
  { signal, ...options }: SpawnOptions,
): Promise<string> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const child = spawn(program, args, {
      ...options,
      env: { ...process.env, ...options.env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: HAS_PROCESS_GROUPS && signal !== undefined,
    });
    let forcing: NodeJS.Timeout | undefined;
    const stop = (): void => {
      signalGroup(child, 'SIGTERM');
      forcing = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MS);
    };
    signal?.addEventListener('abort', stop);

    let output = '';
    let everything = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (everything += text));
    }
    child.on('error', (error) => (everything += error.message));
    child.on('close', (code) => {
      signal?.removeEventListener('abort', stop);
      clearTimeout(forcing);
      if (signal?.aborted) reject(new Error('It was interrupted.'));
      else if (code === 0) resolve(output.trim());
      else reject(new Error(failureIn(everything)));
    });
  });
}

/** A `catch` handler that puts what the failure means before the program's own words. */
export function explain(meaning: string): (error: Error) => never {
  return (error) => {
    throw new Error(`${meaning}\n\n${error.message}`.trim());
  };
}
