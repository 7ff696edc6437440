import { once } from 'node:events';
import WebSocket from 'ws';

export type Send = <Result>(method: string, params: object) => Promise<Result>;

/** Sends commands and awaits their results, in the form that DevTools and WebDriver BiDi share. */
export async function connect(address: string): Promise<Send> {
  const socket = new WebSocket(address, { maxPayload: 0, perMessageDeflate: false });
  await once(socket, 'open');
  const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  let sent = 0;
  socket.on('message', (text) => {
    const { id, result, error, message } = JSON.parse(String(text));
    if (error) waiting.get(id)?.reject(new Error(message ?? error.message));
    else waiting.get(id)?.resolve(result as never);
    waiting.delete(id);
  });
  socket.on('error', () => undefined);
  socket.on('close', () =>
    waiting.forEach(({ reject }) => reject(new Error('The page has closed.'))),
  );
  return (method, params) =>
    new Promise((resolve, reject) => {
      waiting.set(++sent, { resolve, reject });
      socket.send(JSON.stringify({ id: sent, method, params }), (error) => error && reject(error));
    });
}
