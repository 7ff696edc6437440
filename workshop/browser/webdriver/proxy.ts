// All of a tab's requests go through this, since WebDriver cannot filter them or add a script.
import {
  createServer,
  request as httpRequest,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Traffic } from '../../contract/traffic.ts';
import { listen } from '../../lib/listen.ts';
import { isReading, STORYBOOKS_SOCKET, type TabOptions } from '../browser.ts';

export interface Proxy {
  port: number;
  /** While it is on, only plain requests that read get through, and Storybook's own sockets. */
  setGuard(isOn: boolean): void;
  /** The plain HTTP requests. What is encrypted cannot be told apart. */
  traffic(): Traffic;
  close(): void;
}

const SCRIPT_PATH = '/__workshop.js';
/** The proxy answers this itself, with nothing. */
export const PING_PATH = '/__workshop-ping';

/** After the doctype, which must stay first. Latin-1 keeps every byte as it was. */
function withScript(page: Buffer): Buffer {
  const tag = `<script charset="utf-8" src="${SCRIPT_PATH}"></script>`;
  const text = page.toString('latin1').replace(/^[^<]*<!doctype[^>]*>|^/i, `$&${tag}`);
  return Buffer.from(text, 'latin1');
}

/** With a script, each page of the tab's own host starts with it. */
export async function startProxy({
  host,
  onRefused,
  script,
}: Omit<TabOptions, 'script'> & { script?: string }): Promise<Proxy> {
  const tunnels = new Set<Duplex>();
  const open = new Set<IncomingMessage>();
  let endedCount = 0;
  let isGuarded = false;

  function track(request: IncomingMessage, reply: ServerResponse): void {
    const { accept = '', range } = request.headers;
    // Events, sound and video stay open for as long as the page uses them.
    if (range || accept.includes('text/event-stream')) return;
    open.add(request);
    reply.on('close', () => {
      open.delete(request);
      endedCount += 1;
    });
  }

  function forward(request: IncomingMessage, reply: ServerResponse): void {
    const { url = '', method, headers } = request;
    const target = URL.canParse(url) ? new URL(url) : null;
    const isOwn = target?.host === host;
    if (target?.pathname === PING_PATH) return void reply.writeHead(204).end();
    const isPage = headers.accept?.startsWith('text/html') ?? false;
    if (!isOwn) onRefused?.(url);
    // The answer 204 leaves the page where it is, where a refusal would show an error page.
    const isWriting = isGuarded && !isReading(method);
    if (isPage && (isWriting || (isGuarded && !isOwn))) return void reply.writeHead(204).end();
    if (!target || isWriting || (!isOwn && onRefused)) return void reply.destroy();
    if (isOwn && target.pathname === SCRIPT_PATH) {
      return void reply
        .writeHead(200, { 'content-type': 'text/javascript', 'cache-control': 'max-age=86400' })
        .end(script);
    }
    track(request, reply);
    const needsScript = isOwn && isPage && script !== undefined;
    const asked = needsScript ? { ...headers, 'accept-encoding': 'identity' } : headers;
    const onward = httpRequest(target, { method, headers: asked }, (answer) => {
      const { statusCode = 502, headers: given } = answer;
      if (!needsScript || !given['content-type']?.includes('html'))
        return void answer.pipe(reply.writeHead(statusCode, given));
      delete given['content-length'];
      buffer(answer).then(
        (page) => reply.writeHead(statusCode, given).end(withScript(page)),
        () => reply.destroy(),
      );
    });
    request.pipe(onward.on('error', () => reply.destroy()));
  }

  /** For a WebSocket, or what is encrypted. Neither can be read, so the guard cuts both. */
  function tunnel({ url = '' }: IncomingMessage, socket: Duplex): void {
    const isOwn = url === host || url === `${host}:443`;
    socket.on('error', () => undefined);
    if (!isOwn) onRefused?.(`https://${url.replace(/:443$/, '')}/`);
    if (!isOwn && (onRefused || isGuarded)) return void socket.destroy();
    tunnels.add(socket.on('close', () => tunnels.delete(socket)));
    const [, name, port] = /^\[?(.*?)\]?:(\d+)$/.exec(url) ?? [];
    const onward = connect(Number(port), name, () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.once('data', (start) => {
        if (isOwn && STORYBOOKS_SOCKET.test(String(start))) tunnels.delete(socket);
        else if (isGuarded) onward.destroy();
      });
      socket.pipe(onward).pipe(socket);
    });
    onward.on('error', () => undefined).on('close', () => socket.end());
    socket.on('close', () => onward.destroy());
  }

  const server = createServer(forward).on('connect', tunnel);
  return {
    port: await listen(server),
    setGuard(isOn) {
      isGuarded = isOn;
      if (isOn) for (const socket of tunnels) socket.destroy();
    },
    traffic: () => ({ open: [...open].map(({ url = '' }) => url), endedCount }),
    close: () => server.close().closeAllConnections(),
  };
}
