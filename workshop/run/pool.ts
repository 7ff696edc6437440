// Shares a job's tasks out among a few tabs.
import { allEnded } from '../lib/promises.ts';
import { Session } from '../session/session.ts';
import type { Task } from './command.ts';
import type { RunOptions } from './options.ts';

interface PoolOptions extends Pick<RunOptions, 'tabs' | 'signal' | 'onProgress'> {
  label: string;
  newSession(): Session;
}

/** Gives the result of each task, by its name. */
export async function runInPool<Result>(
  tasks: Task<Result>[],
  { tabs, signal, onProgress, label, newSession }: PoolOptions,
): Promise<Map<string, Result>> {
  const total = tasks.reduce((sum, { storyCount }) => sum + storyCount, 0);
  let done = 0;
  const advance = (): void => {
    done += 1;
    onProgress({ label, done, total });
  };
  onProgress({ label, done, total });

  const results = new Map<string, Result>();
  // The tabs share one iterator, so each takes the next task that nobody has. Long ones go first.
  const queue = tasks.toSorted((a, b) => b.storyCount - a.storyCount).values();
  let hasFailed = false;
  async function drain(): Promise<void> {
    const session = newSession();
    try {
      for (const task of queue) {
        signal.throwIfAborted();
        if (hasFailed) break;
        results.set(task.name, await task.visit(session, advance));
      }
    } catch (error) {
      hasFailed = true;
      throw error;
    }
    await session.close();
  }
  await allEnded(Array.from({ length: tabs }, drain));
  signal.throwIfAborted();
  return results;
}
