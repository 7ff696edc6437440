import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { BRANCHES_FILE, type ProjectBranches } from '../contract/source.ts';
import type { Story } from '../contract/story.ts';
import { filesIn } from '../lib/files.ts';
import { hashOf } from '../lib/hash.ts';
import { listen } from '../lib/listen.ts';
import { parseJson } from '../lib/parse.ts';
import { failureIn } from '../lib/process.ts';
import { messageOf, withoutQueries, isUrl } from '../lib/text.ts';
import { branchesIn } from './branches.ts';
import { composedInPage } from './composed.ts';
import { storiesIn } from './stories.ts';

/** A Storybook that a browser can open. */
export interface Source {
  stories: Story[];
  /** The names of the other Storybooks that it shows, whose stories are not among its own. */
  composed: string[];
  /** The same for two copies of one build, and different for another build. */
  fingerprint(): string;
  /** Then the fingerprint stays the same through any edit. */
  isDevServer: boolean;
  /** What `--stats-json` wrote beside it, or null. */
  stats(): Promise<unknown>;
  /** What our Vite plugin wrote beside it, if it was built with that. */
  branches(): Promise<ProjectBranches | undefined>;
  close(): void;
}

const ANSWER_LIMIT_MS = 60_000;

/** These choose a story in Storybook's own window. The rest of a query may be a key to the site. */
const STORY_PARAMETERS = ['path', 'id', 'viewMode', 'args'];

/** Serves a folder to this machine alone. */
export async function serve(folder: string): Promise<{ root: string; close(): void }> {
  // Nothing in the folder changes during a run, so the browser may keep all of it.
  const server = createServer(sirv(folder, { maxAge: 86_400, immutable: true, dotfiles: true }));
  const close = (): void => server.close().closeAllConnections();
  return { root: `http://127.0.0.1:${await listen(server)}/`, close };
}

/** The address of a story in Storybook's own window will do, too. */
export function indexUrlOf(place: string): URL {
  const { origin, pathname, searchParams } = new URL(place);
  const folder = pathname.replace(/(\/(index\.html|index\.json|iframe\.html)|\/)?$/, '/');
  for (const name of STORY_PARAMETERS) searchParams.delete(name);
  return Object.assign(new URL(`${origin}${folder}index.json`), { search: `${searchParams}` });
}

const request = (url: URL | string, signal?: AbortSignal): Promise<Response> =>
  fetch(url, {
    signal: AbortSignal.any([AbortSignal.timeout(ANSWER_LIMIT_MS), ...(signal ? [signal] : [])]),
  });

/** A dev server says in its answer what is wrong. An error page is too long to be of use. */
async function textOf(response: Response, name: string): Promise<string> {
  const text = await response.text();
  if (response.ok) return text;
  const said = /^\s*<(!doctype|html)/i.test(text) ? '' : failureIn(text).slice(0, 2000);
  throw new Error(`Its ${name} answers ${response.status}.\n\n${said}`.trim());
}

/** `at` is where the index was found, after any redirect. */
export async function readIndex(
  url: URL,
  signal?: AbortSignal,
): Promise<{ stories: Story[]; at: URL }> {
  const response = await request(url, signal);
  const at = new URL(response.url);
  if (!at.pathname.endsWith('/index.json')) {
    throw new Error(
      `Its index.json redirects to ${at.origin}${at.pathname}. If that asks for a login, give a built folder instead.`,
    );
  }
  // A site that has moved may redirect without the query, and still need it.
  at.search ||= url.search;
  const index = parseJson(await textOf(response, 'index.json'), 'Its index.json');
  return { stories: storiesIn(index, at.href), at };
}

/** The page that shows a story. Were it not to come, every story would fail for no clear reason. */
async function readPreview({ id, url }: Story, signal?: AbortSignal): Promise<string> {
  const response = await request(url, signal);
  const { origin, pathname, searchParams } = new URL(response.url);
  if (searchParams.get('id') !== id) {
    throw new Error(
      `Its iframe.html redirects to ${origin}${pathname} and drops the query, which names the story. ` +
        "Turn off the server's clean URLs, or give the built folder instead.",
    );
  }
  return textOf(response, 'iframe.html');
}

/** Storybook's own window and its record of the build hold times and temporary paths. */
function fingerprintOfFolder(folder: string): string {
  const hashes = filesIn(folder)
    .filter(
      (file) => !/^(sb-(addons|manager)\/|index\.html$|(project|preview-stats)\.json$)/.test(file),
    )
    .map((file) => [file, hashOf(readFileSync(join(folder, file)))]);
  return hashOf(hashes.join());
}

/** A build names its files by their content. The rest of a served page can differ for each request. */
function fingerprintOfSite(stories: Story[], preview: string): string {
  return hashOf([stories.map(({ id }) => id), preview.match(/[\w.~-]+\.(m?js|css)\b/g)].join());
}

/** `place` is a folder with a built Storybook, or the URL of any. */
export async function openSource(place: string, signal?: AbortSignal): Promise<Source> {
  const refuse = (cause: string): Error =>
    new Error(`The Storybook at ${withoutQueries(place)} cannot be used. ${cause}`);
  const missing = ['index.json', 'iframe.html'].find((name) => !existsSync(join(place, name)));
  if (!isUrl(place) && missing) {
    const cause = existsSync(place) ? `The folder has no ${missing}.` : 'There is no such folder.';
    throw new Error(
      `There is no Storybook at ${place}. ${cause} Give the folder that \`storybook build\` wrote, or a URL.`,
    );
  }
  const server = isUrl(place) ? undefined : await serve(place);
  const close = (): void => server?.close();
  try {
    const { stories, at } = await readIndex(indexUrlOf(server?.root ?? place), signal);
    const preview = stories[0] ? await readPreview(stories[0], signal) : '';
    // A build of the preview alone has no window.
    const window = await request(new URL(`./${at.search}`, at), signal);
    const dataIn = (file: string): Promise<unknown> =>
      request(new URL(`${file}${at.search}`, at), signal)
        .then((response) => response.json())
        .catch(() => null);
    return {
      stories,
      composed: composedInPage(await window.text()),
      fingerprint: () =>
        server ? fingerprintOfFolder(place) : fingerprintOfSite(stories, preview),
      isDevServer: /window(\.|\[['"])CONFIG_TYPE\W+DEVELOPMENT/.test(preview),
      stats: () => dataIn('preview-stats.json'),
      branches: () => dataIn(BRANCHES_FILE).then(branchesIn),
      close,
    };
  } catch (error) {
    close();
    throw refuse(messageOf(error instanceof Error && error.cause ? error.cause : error));
  }
}
