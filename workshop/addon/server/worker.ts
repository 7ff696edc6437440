// A process of its own keeps the dev server answering, and can clear up even if that is killed.
import { check, openBrowser, type OpenBrowser } from '../../node.ts';
import type { FromWorker, Job, ToWorker } from './checker.ts';

let browser: OpenBrowser | undefined;
let stopping = new AbortController();
let queue = Promise.resolve();

function send(message: FromWorker): void {
  // The dev server may have gone, and then nobody is waiting.
  process.send?.(message, () => undefined);
}

async function run({ id, ...options }: Job, signal: AbortSignal): Promise<void> {
  try {
    signal.throwIfAborted();
    if (!browser?.isOpen()) browser = await openBrowser();
    await check({
      ...options,
      browser,
      signal,
      inlinePictures: true,
      onStory: (story) => send({ id, type: 'story', story }),
    });
    send({ id, type: 'end' });
  } catch (error) {
    send({ id, type: 'error', message: error instanceof Error ? error.message : String(error) });
  }
}

process.on('message', (message: ToWorker) => {
  stopping.abort();
  if (message.type === 'stop') return;
  stopping = new AbortController();
  const { signal } = stopping;
  queue = queue.then(() => run(message.job, signal));
});

async function end(): Promise<void> {
  stopping.abort();
  await queue;
  await browser?.close();
  process.exit(0);
}

for (const event of ['disconnect', 'SIGINT', 'SIGTERM', 'SIGHUP']) process.on(event, end);
