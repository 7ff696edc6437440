// What `check` keeps in the project: its known errors and its accessibility snapshots.
import { accessSync, constants } from 'node:fs';
import { join, relative } from 'node:path';
import type { Story } from '../../contract/story.ts';
import { withLock } from '../../lib/lock.ts';
import { count, listed, messageOf } from '../../lib/text.ts';
import type { StoryResult } from '../model/story-result.ts';
import { KNOWN_FILE, readKnown, writeKnown } from './known-file.ts';
import { acceptKnown, type KnownContext } from './known.ts';
import { saveSnapshots } from './snapshot-file.ts';

/** A run can take many minutes, so what would fail at its end is refused before it. */
export function assertCanAcceptKnown(project: string): void {
  try {
    accessSync(project, constants.W_OK);
  } catch {
    throw new Error(
      `${project} cannot be written to, and --accept-known keeps ${KNOWN_FILE} there.`,
    );
  }
}

interface Records extends KnownContext {
  acceptsKnown: boolean;
  updatesSnapshots: boolean;
  stories: Story[];
  results: StoryResult[];
}

/** Says what it wrote. If a file fails, the error says which were written before it. */
export async function saveRecords(project: string, records: Records): Promise<string[]> {
  const { acceptsKnown, updatesSnapshots, stories, results } = records;
  const written: string[] = [];
  try {
    if (acceptsKnown) {
      // It is read again, since another shard may have written it meanwhile.
      await withLock(join(project, KNOWN_FILE), () =>
        writeKnown(project, acceptKnown(readKnown(project), results, records)),
      );
      written.push(KNOWN_FILE);
    }
    await saveSnapshots(project, stories, results, (file) => written.push(relative(project, file)));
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
