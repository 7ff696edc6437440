// What `check` keeps in the project: its known errors and its accessibility snapshots.
import { accessSync, constants } from 'node:fs';
import { relative } from 'node:path';
import type { CheckRequest } from '../request.ts';
import type { Story } from '../storybook/stories.ts';
import { count, listed, messageOf } from '../text.ts';
import { KNOWN_FILE, readKnown, writeKnown, type Known } from './known-file.ts';
import { saveSnapshots } from './snapshot-file.ts';
import type { StoryResult } from './story-result.ts';

/** A run can take many minutes, so what would fail at its end is refused before it. */
export function assertRecordable({ project, acceptKnown }: CheckRequest): void {
  readKnown(project);
  if (!acceptKnown) return;
  try {
    accessSync(project, constants.W_OK);
  } catch {
    throw new Error(
      `${project} cannot be written to, and --accept-known keeps ${KNOWN_FILE} there.`,
    );
  }
}

interface Records {
  /** Null if they are not to be written. */
  known: Known | null;
  updatesSnapshots: boolean;
  stories: Story[];
  results: StoryResult[];
}

/** Says what it wrote. If a file fails, the error says which were written before it. */
export function saveRecords(
  project: string,
  { known, updatesSnapshots, stories, results }: Records,
): string[] {
  const written: string[] = [];
  try {
    if (known) {
      writeKnown(project, known);
      written.push(KNOWN_FILE);
    }
    saveSnapshots(project, stories, results, (file) => written.push(relative(project, file)));
  } catch (error) {
    const done = ['the report', ...written].join(', ');
    throw new Error(
      `${messageOf(error)}\nThat file is as it was. Only these were written: ${done}.`,
    );
  }
  if (written.length > 0)
    return [`Wrote ${count(written.length, 'file')} to commit:\n${listed(written)}`];
  return updatesSnapshots ? ['No accessibility snapshot was written.'] : [];
}
