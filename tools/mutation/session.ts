import { createVitest, type BrowserCommand } from 'vitest/node';
import { browserProject } from '../testing/browser-project.ts';
import type { Job, PageOptions, Reply } from './protocol.ts';

export interface Session {
  /** Loads a fresh page, in place of the one that is open. */
  load(options: PageOptions): Promise<void>;
  run(job: Job): Promise<Reply>;
  close(): Promise<void>;
}

const PAGE = 'tools/mutation/page.ts';

/** One Vitest and one browser, whose page stays open between jobs. */
export async function openSession(files: string[]): Promise<Session> {
  let giveJob: (job: Job | null) => void = () => {};
  let takeReply: (reply: Reply | null) => void = () => {};
  const exchange: BrowserCommand<[Reply | null]> = (_, reply) =>
    new Promise((resolve) => {
      giveJob = resolve;
      takeReply(reply);
    });

  const project = browserProject([PAGE], { commands: { exchange }, alsoLoads: files });
  const vitest = await createVitest(
    'test',
    { config: false, watch: false, reporters: [{}], onConsoleLog: () => false },
    { logLevel: 'error', test: { projects: [{ ...project, cacheDir: '.vite' }] } },
  );

  let ended: Promise<unknown> = Promise.resolve();
  const nextReply = (): Promise<Reply | null> =>
    Promise.race([
      new Promise<Reply | null>((resolve) => (takeReply = resolve)),
      ended.then(() => {
        const [cause] = vitest.state.getUnhandledErrors();
        throw new Error(`The test page ended early. ${JSON.stringify(cause) ?? ''}`);
      }),
    ]);
  const endPage = async (): Promise<void> => {
    giveJob(null);
    await ended;
  };

  return {
    load: async (options) => {
      await endPage();
      vitest.provide('page', options);
      ended = vitest.start();
      await nextReply();
    },
    run: async (job) => {
      const reply = nextReply();
      giveJob(job);
      return (await reply) ?? { outcomes: [] };
    },
    close: async () => {
      await endPage();
      await vitest.close();
    },
  };
}
