// A run's findings by the line to change, for the formats that put them beside the code.
import { posix } from 'node:path';
import { groupBy } from '../../lib/group-by.ts';
import { count } from '../../lib/text.ts';
import type { Finding } from '../model/finding.ts';
import { UNSEEN_STATE } from '../rules/unseen-state.ts';
import { byCause, occurrencesIn } from './causes.ts';
import { kindOf, lineText, splitMessage } from './grouped.ts';
import type { CheckReport } from './model.ts';
import { fileOf, partOf, styleText, unseenMessage } from './wording.ts';

export interface Located extends Pick<
  Finding,
  'rule' | 'severity' | 'help' | 'helpUrl' | 'waived' | 'known'
> {
  /** From the top of the repository. A page that was given by its address has none. */
  file?: string;
  line?: number;
  message: string;
}

/** One for each cause at each line, however many stories show it. With no line, that is their file. */
export function locatedIn({ stories, unseen = [], projectFolder = '' }: CheckReport): Located[] {
  const inRepository = (file: string): string | undefined =>
    file.includes('://') ? undefined : posix.join(projectFolder, file);
  const occurrences = byCause(occurrencesIn(stories))
    .filter(({ kind }) => kind !== 'not-checked')
    .flatMap((entry) => entry.occurrences);
  const groups = groupBy(occurrences, ({ story, finding }) =>
    JSON.stringify([kindOf(finding), finding.cause, finding.source ?? fileOf(story)]),
  );
  const found = [...groups.values()].map((group): Located => {
    const [{ story, finding }] = group;
    const { rule, severity, help, helpUrl, waived, known, source, target, styles = [] } = finding;
    const others = new Set(group.map((each) => each.story)).size - 1;
    const message = [
      `${target ? `${target}: ` : ''}${splitMessage(finding.message).start}`,
      ...styles.map((each) => `${partOf(each)}: ${styleText(each)}`),
      ...(finding.usedAt ? [`Used at ${lineText(finding.usedAt)}.`] : []),
      `In ${story.id}${others > 0 ? ` and ${count(others, 'more story', 'more stories')}` : ''}.`,
    ].join('\n');
    const file = inRepository(source?.file ?? fileOf(story));
    return { rule, severity, help, helpUrl, waived, known, file, line: source?.line, message };
  });
  const states = unseen.map((state): Located => ({
    rule: UNSEEN_STATE.id,
    help: UNSEEN_STATE.finds,
    severity: state.severity,
    file: inRepository(state.file),
    line: state.line,
    message: unseenMessage(state),
  }));
  return [...found, ...states];
}
