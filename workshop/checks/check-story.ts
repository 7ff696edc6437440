import type { Box } from '../contract/geometry.ts';
import type { Look } from '../page/signature.ts';
import { shortened, type Outcome, type StorySession } from '../storybook/session.ts';
import type { Story } from '../storybook/stories.ts';
import { messageOf } from '../text.ts';
import { axeCheck } from './axe.ts';
import type { Check, CheckContext, Finding, Picture, Pinning, Raised } from './check.ts';
import { consoleCheck } from './console.ts';
import { focusCheck } from './focus.ts';
import { keyboardCheck } from './keyboard/index.ts';
import { layoutCheck } from './layout.ts';
import { playCheck } from './play.ts';
import type { CheckId } from './rules.ts';
import { snapshotCheck } from './snapshot.ts';
import { stateCheck } from './state.ts';
import { applyWaivers } from './waivers.ts';

/** In the order in which they run. Those that only look come before those that press. */
const CHECKS: [CheckId, (context: CheckContext) => Check][] = [
  ['play', playCheck],
  ['state', stateCheck],
  ['snapshot', snapshotCheck],
  ['axe', axeCheck],
  ['layout', layoutCheck],
  ['focus', focusCheck],
  ['keyboard', keyboardCheck],
  ['console', consoleCheck],
];

export interface StoryOptions {
  checks: readonly CheckId[];
  /** Every story of the Storybook. */
  stories: Story[];
  project: string;
  pinning: Pinning;
  /** Photographs the page around some boxes. Without it, findings have no pictures. */
  takePicture?: (session: StorySession, marks: Box[]) => Promise<Picture | undefined>;
}

export interface StoryResult {
  id: string;
  component: string;
  name: string;
  status: 'passed' | 'failed' | 'skipped';
  findings: Finding[];
  tabStops?: Picture;
  /** The modes in which it looks other than in the first. */
  changedBy: string[];
  /** The checks that got to their end. */
  finished: CheckId[];
  /** Known errors that it no longer has. */
  mended?: string[];
}

export function statusOf(findings: Finding[]): StoryResult['status'] {
  return findings.some(({ severity }) => severity === 'error') ? 'failed' : 'passed';
}

function blankResult({ id, component, name }: Story): StoryResult {
  return { id, component, name, status: 'skipped', findings: [], changedBy: [], finished: [] };
}

/** Plays a story and puts it through the checks. Whatever the story does, this returns. */
export async function checkStory(
  session: StorySession,
  story: Story,
  options: StoryOptions,
): Promise<StoryResult> {
  return story.isSkipped ? blankResult(story) : applyChecks(session, story, options);
}

/** With `shared`, the story has been played in another's page, and the first error ends the checks. */
async function applyChecks(
  session: StorySession,
  story: Story,
  options: StoryOptions,
  shared?: Outcome,
): Promise<StoryResult> {
  const result = blankResult(story);
  const { takePicture, project, pinning } = options;
  const [first] = session.config.modes;
  const chosen = CHECKS.filter(([check]) => options.checks.includes(check));
  const unfinished = new Set(chosen.map(([check]) => check));
  let mode = first;
  let waive: Record<string, string> = {};
  let running: CheckId = 'play';

  const report = async (check: CheckId, { rule, box, ...rest }: Raised): Promise<void> => {
    const named = typeof rule === 'string' ? rule : rule.axe;
    const picture = box && (await takePicture?.(session, [box]));
    const { severity = 'error' } = rest;
    result.findings.push({ check, rule: named, mode: mode.name, ...rest, severity, picture });
  };

  const isDecided = (): boolean => shared !== undefined && statusOf(result.findings) === 'failed';

  async function run(): Promise<void> {
    const outcome = shared ?? (await session.open(story, first));
    if (outcome.status !== 'passed')
      await report('play', { rule: outcome.status, message: outcome.error });
    if (outcome.status === 'not-drawn') return;
    const { fault } = outcome.settings;
    if (fault) await report('play', { rule: 'bad-parameters', message: fault });
    waive = outcome.settings.waive;

    const siblings = options.stories.filter(({ file }) => file === story.file);
    const showTabStops: CheckContext['showTabStops'] = async (stops) => {
      result.tabStops = await takePicture?.(session, stops);
    };
    const context = { session, story, siblings, outcome, project, pinning, showTabStops };
    const checks = chosen.map(([check, create]) => ({
      id: check,
      ...create({ ...context, report: (raised) => report(check, raised) }),
    }));
    const runEach = async (
      part: (check: Check) => (() => Promise<void>) | undefined,
    ): Promise<void> => {
      for (const check of checks) {
        const work = part(check);
        if (!work || isDecided()) continue;
        running = check.id;
        await work();
      }
    };

    await runEach((check) => check.once);
    for (const check of checks) if (!check.inEachMode && !check.last) unfinished.delete(check.id);
    const looks: Look[] = [];
    for (mode of checks.some((check) => check.inEachMode) ? session.config.modes : []) {
      if (isDecided()) return;
      const { isSameContent } = await session.show(mode);
      const look = await session.call('look');
      const [base = look] = looks;
      if (look.colors !== base.colors || look.layout !== base.layout)
        result.changedBy.push(mode.name);
      const hasNewColors = looks.every(({ colors }) => colors !== look.colors);
      const facts = { isFirst: looks.push(look) === 1, isSameContent, hasNewColors, look };
      await runEach(
        ({ inEachMode }) => inEachMode && (() => session.restore().then(() => inEachMode(facts))),
      );
    }
    mode = first;
    await runEach(({ last }) => last);
    unfinished.clear();
  }

  await run().catch(async (error: unknown) => {
    const during = running === 'play' ? '' : `During the ${running} check: `;
    await session.close();
    await report('play', { rule: 'page-lost', message: during + shortened(messageOf(error)) });
  });
  if (isDecided()) return { ...result, status: 'failed' };
  unfinished.delete('play');
  for (const check of unfinished) {
    const message = `The ${check} check could not finish. Mend the story first.`;
    await report(check, { rule: 'not-checked', severity: 'note', message });
  }

  const ran = options.checks.filter((check) => !unfinished.has(check));
  const findings = applyWaivers(result.findings, waive, { ran, mode: first.name });
  return { ...result, findings, finished: ran, status: statusOf(findings) };
}
