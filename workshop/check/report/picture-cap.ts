// A cause with a thousand findings needs a few pictures, and a report must stay small enough to upload.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../../lib/files.ts';
import { kindOf } from './grouped.ts';
import type { ReportedStory } from './model.ts';

const MOST_PICTURED = 10;

/** Only the first findings of each cause keep their pictures. */
export function withPicturesCapped(stories: ReportedStory[]): ReportedStory[] {
  const counts = new Map<string, number>();
  return stories.map((story) => ({
    ...story,
    findings: story.findings.map((finding) => {
      if (!finding.picture) return finding;
      const key = `${kindOf(finding)} ${finding.cause}`;
      const earlier = counts.get(key) ?? 0;
      counts.set(key, earlier + 1);
      if (earlier < MOST_PICTURED) return finding;
      return { ...finding, picture: undefined, pictureWithoutFocus: undefined };
    }),
  }));
}

export function removeUnusedPictures(draft: string, stories: ReportedStory[]): void {
  const pictures = stories.flatMap(({ tabStops, findings }) => [
    tabStops,
    ...findings.flatMap((each) => [each.picture, each.pictureWithoutFocus]),
  ]);
  const used = new Set(pictures.map((picture) => picture?.file));
  for (const file of filesIn(draft)) {
    if (file.endsWith('.png') && !used.has(file)) rmSync(join(draft, file));
  }
}
