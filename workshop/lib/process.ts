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

export interface Program {
  child: ChildProcess;
  /** Its exit code, or null if it was killed or did not start. */
  ended: Promise<number | null>;
  /** All that it has printed so far, on either stream. */
  printed(): string;
  /** Ends it and all that it has started, and resolves once it is gone. */
  stop(): Promise<void>;
}

/** The one way to start a program. Its `env` is added to this process's. */
export function startProgram(name: string, args: string[], options: SpawnOptions = {}): Program {
  // In a process group of its own, it can be stopped with whatever it starts, as a shell does.
  const detached = HAS_PROCESS_GROUPS && options.detached;
  const child = spawn(name, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
    env: { ...process.env, ...options.env },
    detached,
  });
  let printed = '';
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding('utf8').on('data', (text: string) => (printed += text));
  child.on('error', ({ message }) => (printed += message));
  let isRunning = true;
  const ended = new Promise<number | null>((resolve) => child.on('close', resolve)).finally(
    () => (isRunning = false),
  );

  function kill(signal: NodeJS.Signals): void {
    try {
      if (isRunning && child.pid) process.kill(detached ? -child.pid : child.pid, signal);
    } catch {
      // It has just ended by itself.
    }
  }

  async function stop(): Promise<void> {
    kill('SIGTERM');
    const forcing = setTimeout(() => kill('SIGKILL'), GRACE_MS);
    await ended;
    clearTimeout(forcing);
  }
  return { child, ended, printed: () => printed, stop };
}

/**
 * Runs a program and resolves to what it printed. It settles only once the program is gone, even
 * when aborted, so that nothing is still writing to a folder that the caller then removes.
 */
export async function runProgram(
  name: string,
  args: string[],
  { signal, ...options }: SpawnOptions,
): Promise<string> {
  signal?.throwIfAborted();
  const program = startProgram(name, args, { detached: signal !== undefined, ...options });
  let output = '';
  program.child.stdout?.on('data', (text: string) => (output += text));
  signal?.addEventListener('abort', program.stop);
  const code = await program.ended;
  signal?.removeEventListener('abort', program.stop);
  if (signal?.aborted) throw new Error('It was interrupted.');
  if (code !== 0) throw new Error(failureIn(program.printed()));
  return output.trim();
}

/** A `catch` handler that puts what the failure means before the program's own words. */
export function explain(meaning: string): (error: Error) => never {
  return (error) => {
    throw new Error(`${meaning}\n\n${error.message}`.trim());
  };
}
