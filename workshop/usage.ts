import { CHECK_IDS } from './checks/rules.ts';

const shared = (out: string): string => `\
  --storybook <folder or URL>       A built or running Storybook; by default yours is built
  --config-dir <folder>             Storybook's config folder; .storybook by default
  --only <name>                     A component, the start of a title, or a story id; repeatable
  --include-tag <tag>               Only the stories with one of these tags; repeatable
  --exclude-tag <tag>               None of the stories with this tag; repeatable
  --changed <git ref>               Only the stories that the edits since that ref can reach
  --out <folder>                    Where to write; ${out}/ by default
  --offline                         Install nothing, refuse every request to another host, and list them
  --browser <name>                  chromium (the default), firefox or webkit
  --shard <i>/<n>                   One part of the stories, for merge to join

Exits with 0, with 1 for findings, or with 2 if it could not run or had nothing to look at.`;

export const USAGE = {
  all: `Usage: component-workshop <command> [options]

  check    Play every story, and check its accessibility, keyboard, focus and layout
  review   Photograph every story, compare it with a base, and write a contact sheet
  merge    Join the parts that --shard wrote

Each command has its own --help.`,

  check: `Usage: component-workshop check [options]

Plays every story and runs every check on it.

  --checks <a,b>                    Only these, of ${CHECK_IDS.join(', ')}
  --page <file or URL>              Check a plain page as if it were a story; repeatable
  --accept-known                    Record today's errors, so that only new ones fail
  --update-snapshots                Store each story's accessibility tree as it is now
  --headed                          Show the browser, one story at a time
${shared('check-report')}`,

  review: `Usage: component-workshop review [options]

Photographs every story in every mode, and writes a contact sheet.

  --base <git ref>                  Also build that ref, and compare with it
  --base-storybook <folder or URL>  Compare with another build
  --fail-on-change                  Exit with 1 if a picture changed, was added or was removed
  --verdicts <file>                 Exit with 1 while a difference lacks approval in that file
${shared('review')}`,

  merge: `Usage: component-workshop merge <folders…> --out <folder>

Joins the output of every part of a check or a review, and exits as a single run would have.`,
};
