// A Storybook can show others in its sidebar. Their stories are not in its index, so are left out.
import { resolve } from 'node:path';
import * as z from 'zod';
import { withoutQueries } from '../lib/text.ts';
import { DEFAULT_CONFIG_DIR } from './builder.ts';
import { mainMentioning, settingIn } from './main-config.ts';

const REFS = z.record(
  z.string(),
  z.object({
    title: z.string().optional(),
    url: z.string().optional(),
    disable: z.boolean().optional(),
  }),
);

function namesIn(refs: unknown): string[] {
  return Object.entries(REFS.parse(refs))
    .filter(([, { disable }]) => !disable)
    .map(([id, { title = id, url }]) => (url ? `${title} (${withoutQueries(url)})` : title));
}

/** Those that the page of Storybook's own window lists. */
export function composedInPage(html: string): string[] {
  const [, refs] = /window\['REFS'\] = (\{\}|\{\r?\n.*?\n\});/s.exec(html) ?? [];
  return refs ? namesIn(JSON.parse(refs)) : [];
}

/** Those that a config folder's main file lists. A build with `--test` has no trace of them. */
export async function composedInConfig(
  project: string,
  configDir = DEFAULT_CONFIG_DIR,
): Promise<string[]> {
  const main = mainMentioning('refs', project, configDir);
  if (!main) return [];
  try {
    return namesIn(await settingIn(resolve(project, main), 'refs', {}));
  } catch {
    // The file may need what only Storybook gives it.
    return [`any that \`refs\` names in ${main}`];
  }
}

export function composedNote(names: string[]): string[] {
  if (names.length === 0) return [];
  return [
    `Composed Storybooks are left out: ${names.join(', ')}. Give each to --storybook in a run of its own.`,
  ];
}
