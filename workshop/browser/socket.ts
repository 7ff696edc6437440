import { once } from 'node:events';
import WebSocket from 'ws';

/** A `sessionId` is for a frame or a worker that DevTools has attached to. */
export type Send = <Result>(method: string, params: object, sessionId?: string) => Promise<Result>;

/** A handler for each kind of event, by its name. */
type Listeners = Partial<Record<string, (params: never, sessionId?: string) => void>>;

/** Sends commands and awaits their results, in the form that DevTools and WebDriver BiDi share. */
export async function connect(address: string, listeners: Listeners = {}): Promise<Send> {
  const socket = new WebSocket(address, { maxPayload: 0, perMessageDeflate: false });
  await once(socket, 'open');
  const waiting = new Map<number, { resolve(result: never): void; reject(error: Error): void }>();
  let sent = 0;
  socket.on('message', (text) => {
    const { id, result, error, message, method, params, sessionId } = JSON.parse(String(text));
    if (method) listeners[method]?.(params as never, sessionId);
    else if (error) waiting.get(id)?.reject(new Error(message ?? error.message));
    else waiting.get(id)?.resolve(result as never);
    waiting.delete(id);
  });
  socket.on('error', () => undefined);
  socket.on('close', () =>
    waiting.forEach(({ reject }) => reject(new Error('The page has closed.'))),
  );
  return (method, params, sessionId) =>
    new Promise((resolve, reject) => {
      waiting.set(++sent, { resolve, reject });
      const command = JSON.stringify({ id: sent, method, params, sessionId });
      socket.send(command, (error) => error && reject(error));
    });
}
