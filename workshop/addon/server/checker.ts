// The dev server's end of the worker process.
import type { ChildProcess } from 'node:child_process';
import { startProgram } from '../../lib/process.ts';
import type { ReportedStory } from '../../node.ts';

export interface Job {
  id: number;
  storybook: string;
  offline: boolean;
  only: string[];
}

export type ToWorker = { type: 'run'; job: Job } | { type: 'stop' };

export type FromWorker = { id: number } & (
  { type: 'story'; story: ReportedStory } | { type: 'end' } | { type: 'error'; message: string }
);

export interface CheckerSettings extends Pick<Job, 'storybook' | 'offline'> {
  workerFile: string;
}

/** Runs one job at a time. Its worker starts with the first, and ends when this process does. */
export class Checker {
  private worker?: ChildProcess;
  private lastId = 0;

  constructor(private readonly settings: CheckerSettings) {}

  private start(): ChildProcess {
    // A failure to start it or to write to it ends in 'close' too, which is reported.
    const { child: worker } = startProgram(process.execPath, [this.settings.workerFile], {
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    worker.unref();
    worker.channel?.unref();
    return worker;
  }

  /** Once `signal` is aborted it rejects, and gives no more stories. */
  check(
    only: string[],
    onStory: (story: ReportedStory) => void,
    signal: AbortSignal,
  ): Promise<void> {
    signal.throwIfAborted();
    if (!this.worker?.connected) this.worker = this.start();
    const { worker } = this;
    const { storybook, offline } = this.settings;
    const id = (this.lastId += 1);
    const tell = (message: ToWorker): void => void worker.send(message);

    return new Promise((resolve, reject) => {
      const settle = (error?: unknown): void => {
        worker.off('message', onMessage).off('close', onClose);
        signal.removeEventListener('abort', onAbort);
        if (error === undefined) resolve();
        else reject(error);
      };
      const onMessage = (message: FromWorker): void => {
        if (message.id !== id) return;
        if (message.type === 'story') onStory(message.story);
        else settle(message.type === 'error' ? new Error(message.message) : undefined);
      };
      const onClose = (): void =>
        settle(
          new Error(
            'The process that runs the checks has ended. Storybook’s terminal may say why.',
          ),
        );
      const onAbort = (): void => {
        tell({ type: 'stop' });
        settle(signal.reason);
      };
      worker.on('message', onMessage).on('close', onClose);
      signal.addEventListener('abort', onAbort);
      tell({ type: 'run', job: { id, storybook, offline, only } });
    });
  }
}
