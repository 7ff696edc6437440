// The end of a run, and of a merge: from what was found to the published folder and the summary.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { save } from '../lib/files.ts';
import type { Command, RunRecord } from './command.ts';
import { publish } from './output/folder.ts';

export interface Output {
  draft: string;
  /** With none, nothing is written. */
  out?: string;
  /** When the run began, as `performance.now()` gives it. */
  startedAt: number;
}

export async function concludeAndPublish<Result, Setting, Report>(
  { conclude }: Pick<Command<never, Result, Setting, Report>, 'conclude'>,
  record: RunRecord<Result, Setting>,
  { draft, out, startedAt }: Output,
): Promise<{ report: Report; summary: string }> {
  const seconds = Math.round((performance.now() - startedAt) / 1000);
  const { report, summary, files } = conclude(record, draft, seconds);
  if (out === undefined) return { report, summary };
  for (const [name, text] of Object.entries(files)) save(draft, name, text);
  await publish(draft, out);
  return { report, summary: `${summary}\nOpen ${pathToFileURL(resolve(out, 'index.html'))}` };
}
