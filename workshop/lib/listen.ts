import { createServer, type Server } from 'node:net';

/** Listens on a free port, for this machine alone, and gives the port. */
export async function listen(server: Server): Promise<number> {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const address = server.address();
  return typeof address === 'object' ? (address?.port ?? 0) : 0;
}

/** For a program that must be told its port. */
export async function freePort(): Promise<number> {
  const server = createServer();
  return listen(server).finally(() => server.close());
}
