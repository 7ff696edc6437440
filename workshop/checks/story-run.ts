import type { Mode } from '../config.ts';
import type { StyleHashes } from '../page/signature.ts';
import {
  UnrepeatablePlay,
  shortened,
  type PlayResult,
  type StorySession,
} from '../storybook/session.ts';
import { showMode, type ShownMode } from '../storybook/show-mode.ts';
import type { Story } from '../storybook/stories.ts';
import { stillLoadingNote } from '../storybook/wait-until-ready.ts';
import { messageOf } from '../text.ts';
import { checkAxe } from './axe.ts';
import { notChecked } from './check.ts';
import type { Attempt, Check, CheckContext, Finding, Raised, SnapshotUpdate } from './check.ts';
import { checkConsole, checkConsoleAfterInput, checkLog } from './console.ts';
import { gatherEvidence, gatherTabStops, type TakePicture } from './evidence.ts';
import { checkFocus } from './focus/index.ts';
import { gistOf } from './gist.ts';
import { checkKeyboard } from './keyboard/index.ts';
import { checkLayout } from './layout.ts';
import { Exploration, stepsTo, type OpenedState } from './opened-states.ts';
import type { PlannedMode } from './plan.ts';
import { checkPlay } from './play.ts';
import { RULES, type CheckId, type RuleId } from './rules.ts';
import { checkSnapshot } from './snapshot.ts';
import { checkState } from './state.ts';
import { blankResult, type StoryResult } from './story-result.ts';

interface Step {
  check: CheckId;
  run: Check;
  needsRestore?: true;
}

/** What each state gets. Those that only look come before those that press. */
const STEPS_OF_A_STATE: Step[] = [
  { check: 'axe', run: checkAxe },
  { check: 'layout', run: checkLayout },
  { check: 'focus', run: checkFocus, needsRestore: true },
  { check: 'keyboard', run: checkKeyboard, needsRestore: true },
];

/** These judge the play, and not a state. */
const STEPS_OF_THE_PLAY: Step[] = [
  { check: 'play', run: checkPlay },
  { check: 'console', run: checkConsole },
  { check: 'state', run: checkState },
  { check: 'snapshot', run: checkSnapshot },
];

const LAST_STEP: Step = { check: 'console', run: checkConsoleAfterInput };

/** A story in one mode. */
interface Shown {
  mode: Mode;
  play: PlayResult;
  /** The checks that have not yet ended. */
  left: Set<CheckId>;
}

export interface StoryOptions {
  /** As the project wrote them, with any that this browser cannot show. */
  modes: Mode[];
  checks: readonly CheckId[];
  /** Every story of the Storybook. */
  stories: Story[];
  project: string;
  updateSnapshots: SnapshotUpdate;
  /** Without it, findings have no pictures. */
  takePicture?: TakePicture;
}

/** One story's way through its modes and their checks. */
export class StoryRun {
  readonly result: StoryResult;
  first?: { play: PlayResult; styleHashes: StyleHashes };
  private running: CheckId = 'play';
  private readonly exploration = new Exploration();

  constructor(
    private readonly session: StorySession,
    private readonly story: Story,
    private readonly options: StoryOptions,
  ) {
    this.result = blankResult(story);
  }

  async checkMode({ mode, checks }: PlannedMode): Promise<void> {
    this.result.modes.push(mode);
    const left = new Set(checks);
    this.running = 'play';
    const why = await this.showAndCheck(mode, left).catch(async (error: unknown) => {
      if (error instanceof UnrepeatablePlay) return error.message;
      await this.session.close();
      const during = this.running === 'play' ? '' : `During the ${this.running} check: `;
      this.failPlay(mode, 'page-lost', during + shortened(messageOf(error)));
      return 'the page was lost';
    });
    if (why) this.skip({ mode, checks: [...left] }, why);
  }

  /** `why` ends the sentence "Left undone, as…". */
  skip({ mode, checks }: PlannedMode, why: string): void {
    for (const check of checks) this.record(check, mode, [notChecked(`Left undone, as ${why}.`)]);
  }

  /** Takes each check out of `left` as it ends. If the story cannot be shown, it gives the reason. */
  private async showAndCheck(mode: Mode, left: Set<CheckId>): Promise<string | null> {
    const { session, story, result } = this;
    const shown = await showMode(session, story, mode, this.first?.play);
    if (shown.how !== 'played') await this.recordFailedPlay(mode, shown, left);
    if (shown.how === 'not-shown') return 'the story could not be shown in this mode';
    const { play } = shown;
    if (play.status === 'not-drawn') {
      this.failPlay(mode, 'not-drawn', play.error);
      return 'the story was not drawn';
    }

    const styleHashes = await session.call('styleHashes');
    if (this.first) {
      const { colors, layout } = this.first.styleHashes;
      result.isChangedBy[mode.name] =
        styleHashes.colors !== colors || styleHashes.layout !== layout;
    } else {
      this.first = { play, styleHashes };
      if (play.status === 'play-failed') this.failPlay(mode, 'play-failed', play.error);
      if (play.settings.fault) this.failPlay(mode, 'bad-parameters', play.settings.fault);
    }
    if (play.stillLoading.length > 0)
      this.record('play', mode, [notChecked(stillLoadingNote(story, play.stillLoading))]);

    await this.runChecks({ mode, play, left });
    return null;
  }

  private async runChecks(shown: Shown): Promise<void> {
    const { mode, play, left } = shown;
    const isChosen = ({ check }: Step): boolean => left.has(check);
    for (const step of STEPS_OF_THE_PLAY.filter(isChosen)) {
      await this.runStep(step, shown);
      if (step.check !== LAST_STEP.check) this.markFinished(step.check, shown);
    }

    const steps = STEPS_OF_A_STATE.filter(isChosen);
    for (const step of steps) {
      await this.runStep(step, shown);
      this.markFinished(step.check, shown);
    }
    if (steps.length > 0) await this.checkOpenedStates(steps, shown);
    // It is the keyboard check that finds those states.
    if (this.result.finished.some(({ check }) => check === 'keyboard') && play.status === 'passed')
      this.result.exploredModes.push(mode.name);

    if (!isChosen(LAST_STEP)) return;
    await this.runStep(LAST_STEP, shown);
    this.markFinished(LAST_STEP.check, shown);
  }

  private async checkOpenedStates(steps: Step[], shown: Shown): Promise<void> {
    // If the page is lost on the way, these are left undone again.
    for (const { check } of steps) shown.left.add(check);
    for (const state of this.exploration.states) {
      if (!(await this.enter(state, shown.mode))) continue;
      for (const step of steps) await this.runStep(step, shown, state);
    }
    for (const { check } of steps) shown.left.delete(check);
  }

  private async runStep(step: Step, { mode, play }: Shown, state?: OpenedState): Promise<void> {
    this.running = step.check;
    if (step.needsRestore) await this.session.restore();
    this.record(step.check, mode, await step.run(this.contextOf(step.check, mode, play, state)));
  }

  private markFinished(check: CheckId, { mode, play, left }: Shown): void {
    left.delete(check);
    // After a failed play the checks see another state, so what they do not find proves nothing.
    if (play.status === 'passed' || check === 'play')
      this.result.finished.push({ check, mode: mode.name });
  }

  private async enter(state: OpenedState, mode: Mode): Promise<boolean> {
    const { session } = this;
    const hasOpener = await session.follow(state.moves);
    if (hasOpener && (await session.call('hasOpened'))) return true;
    if (hasOpener || state.mode === mode.name) {
      const reason = 'What it opens did not open a second time, and so was not checked.';
      this.record('keyboard', mode, [notChecked(reason, { target: state.opener.target })]);
    }
    return false;
  }

  /** For a play that passes in the first mode, and not in this one. */
  private async recordFailedPlay(
    mode: Mode,
    { how, failed }: Exclude<ShownMode, { how: 'played' }>,
    checks: Set<CheckId>,
  ): Promise<void> {
    const then = how === 'switched' ? ', so it was played in the first mode and then switched' : '';
    const reason = `Its play does not pass in this mode${then}. The play said: ${gistOf(failed.error)}`;
    this.record('play', mode, [notChecked(reason)]);
    if (!this.first || !checks.has('console')) return;
    // An error that nothing caught is a fault in any mode, whatever it did to the play.
    const uncaught = failed.log.filter(({ level }) => level === 'uncaught');
    const context = this.contextOf('console', mode, this.first.play);
    this.record('console', mode, await checkLog(context, uncaught, 'before-input'));
  }

  /** These are reported whichever checks were chosen. */
  failPlay(mode: Mode, rule: RuleId, message: string): void {
    const fault = gistOf(message);
    this.result.findings.push({
      check: 'play',
      rule,
      basis: RULES[rule].basis,
      severity: 'error',
      mode: mode.name,
      fault,
      message,
    });
  }

  private async fails(
    check: CheckId,
    mode: Mode,
    { rule, basis, id, box, ...rest }: Raised,
    state?: OpenedState,
  ): Promise<Attempt> {
    const { session, options, result } = this;
    const name = typeof rule === 'string' ? rule : rule.axe;
    const place = id === undefined ? undefined : ((await session.call('placeOf', id)) ?? undefined);
    // Two openers may lead to one dialog.
    const isSame = (each: Finding): boolean =>
      each.mode === mode.name && each.place === place && each.message === rest.message;
    const repeated = state && result.findings.find((each) => each.rule === name && isSame(each));
    if (repeated) return { result: 'fails', finding: repeated };

    const finding: Finding = {
      check,
      rule: name,
      basis: basis ?? (typeof rule === 'string' ? RULES[rule].basis : rule.basis),
      mode: mode.name,
      ...rest,
      ...(state && { steps: [...stepsTo(state), ...(rest.steps ?? [])], isInOpenedState: true }),
      severity: rest.severity ?? 'error',
      place,
      ...(await gatherEvidence(session, { rule: name, id, box }, options.takePicture)),
    };
    result.findings.push(finding);
    return { result: 'fails', finding };
  }

  private record(check: CheckId, mode: Mode, attempts: Attempt[]): void {
    const { result } = this;
    for (const attempt of attempts) {
      if (attempt.result === 'not-checked') {
        const { reason, rule, target, isSample } = attempt;
        result.notChecked.push({ check, mode: mode.name, rule, target, reason, isSample });
      } else if (!result.exercised.includes(check)) {
        result.exercised.push(check);
      }
    }
  }

  private contextOf(
    check: CheckId,
    mode: Mode,
    play: PlayResult,
    state?: OpenedState,
  ): CheckContext {
    const { session, story, result } = this;
    const { stories, project, updateSnapshots, takePicture } = this.options;
    return {
      session,
      story,
      siblings: stories.filter(({ file }) => file === story.file),
      mode,
      isFirstMode: mode === session.config.modes[0],
      play,
      state,
      exploration: this.exploration,
      earlier: result.findings,
      project,
      updateSnapshots,
      fails: (raised) => this.fails(check, mode, raised, state),
      showTabStops: async (stops) => {
        result.tabStops = await gatherTabStops(session, stops, takePicture);
      },
      keepSnapshot: (tree) => {
        result.snapshot = tree;
      },
    };
  }
}
