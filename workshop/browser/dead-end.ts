import { createServer } from 'node:http';
import { listen } from '../lib/listen.ts';

export interface DeadEnd {
  /** Playwright's settings for a proxy that takes every host but this one. */
  proxyExcept(host: string): { server: string; bypass: string };
  close(): void;
}

/**
 * A proxy that hangs up on everything. Refusing requests one by one would turn the browser's cache
 * off, and each page would then compile the Storybook's scripts anew.
 */
export async function startDeadEnd(): Promise<DeadEnd> {
  const server = createServer().on('connection', (socket) => socket.destroy());
  const port = await listen(server);
  server.unref();
  return {
    proxyExcept(host) {
      const hasPort = /:\d+$/.test(host);
      const own = host === '' ? [] : hasPort ? [host] : [`${host}:80`, `${host}:443`];
      // By default Chromium goes straight to every port of this machine.
      return { server: `http://127.0.0.1:${port}`, bypass: ['<-loopback>', ...own].join() };
    },
    close: () => void server.close(),
  };
}
