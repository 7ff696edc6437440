import { PageLost } from '../browser/browser.ts';
import type { Mode } from '../contract/config.ts';
import type { Story } from '../contract/story.ts';
import { messageOf } from '../lib/text.ts';
import type { StyleHashes } from '../page/signature.ts';
import { shortened, stillLoadingNote, type PlayResult } from '../session/play-result.ts';
import { Session, UnrepeatablePlay } from '../session/session.ts';
import { showMode, type ShownMode } from '../session/show-mode.ts';
import { gatherTabStops, type TakePicture } from './evidence.ts';
import { Explorer } from './explorer/explorer.ts';
import { assertFewKinds } from './explorer/kinds.ts';
import { elementsShownAt, Exploration, type State } from './explorer/states.ts';
import type { Position } from './explorer/step.ts';
import { ledgerWriter } from './ledger-writer.ts';
import type { CheckContext, RuleSet, LedgerWriter } from './model/context.ts';
import type { CheckId } from './model/finding.ts';
import { gistOf } from './model/gist.ts';
import { entriesIn, type LedgerEntry } from './model/ledger.ts';
import type { Rule } from './model/rule.ts';
import { blankResult, type StoryResult } from './model/story-result.ts';
import type { PlannedMode } from './plan.ts';
import { BAD_PARAMETERS } from './rules/any-check.ts';
import { reportLog } from './rules/console.ts';
import { RULE_SETS } from './rules/index.ts';
import { findStates } from './rules/keyboard/index.ts';
import { PAGE_LOST, NOT_DRAWN, PLAY_FAILED } from './rules/play.ts';

export interface StoryOptions extends Pick<CheckContext, 'project' | 'updateSnapshots'> {
  /** As the project wrote them, with any that this browser cannot show. */
  modes: Mode[];
  checks: readonly CheckId[];
  /** Every story of the Storybook. */
  stories: Story[];
  /** Without it, findings have no pictures. */
  takePicture?: TakePicture;
}

/** A story in one mode. */
interface Shown extends PlannedMode {
  play: PlayResult;
  explorer: Explorer;
}

/** One story's way through its modes and their checks. */
export class StoryRun {
  readonly result: StoryResult;
  first?: { play: PlayResult; styleHashes: StyleHashes };
  /** The tool has failed on it, as it would in each later mode. */
  isGivenUp = false;
  private readonly ledger: LedgerEntry[] = [];
  private readonly exploration = new Exploration();
  private running: CheckId = 'play';

  constructor(
    private readonly session: Session,
    private readonly story: Story,
    private readonly options: StoryOptions,
  ) {
    this.result = { ...blankResult(story), ledger: this.ledger };
  }

  async checkMode(planned: PlannedMode): Promise<void> {
    const { mode } = planned;
    this.result.modes.push(mode);
    this.running = 'play';
    try {
      await this.showAndCheck(planned);
    } catch (error) {
      if (error instanceof UnrepeatablePlay) return this.leaveUndone(planned, error.message);
      await this.session.recover();
      const message = shortened(messageOf(error));
      if (error instanceof PageLost) {
        const during = this.running === 'play' ? '' : `During the ${this.running} check: `;
        await this.failStory(mode, PAGE_LOST, during + message);
        return this.leaveUndone(planned, 'the page was lost');
      }
      this.isGivenUp = true;
      this.writer(this.running, mode).broken(message);
      this.leaveUndone(planned, 'the checks could not go on');
    }
  }

  /** `why` ends the sentence "Left undone, as…". */
  leaveUndone({ mode, checks }: PlannedMode, why: string): void {
    for (const check of checks) this.writer(check, mode).untestable(`Left undone, as ${why}.`);
  }

  /** These are reported whichever checks were chosen. */
  failStory(mode: Mode, rule: Rule, message: string): Promise<void> {
    return this.writer('play', mode).fail({ rule, message, fault: gistOf(message) });
  }

  private async showAndCheck(planned: PlannedMode): Promise<void> {
    const { session, story, result } = this;
    const { mode } = planned;
    const shown = await showMode(session, story, mode, this.first?.play);
    if (shown.how !== 'played') await this.recordFailedPlay(planned, shown);
    if (shown.how === 'not-shown')
      return this.leaveUndone(planned, 'the story could not be shown in this mode');
    const { play } = shown;
    if (play.status === 'not-drawn') {
      await this.failStory(mode, NOT_DRAWN, play.error);
      return this.leaveUndone(planned, 'the story was not drawn');
    }

    const styleHashes = await session.call('styleHashes');
    if (this.first) {
      const { colors, layout } = this.first.styleHashes;
      result.isChangedBy[mode.name] =
        styleHashes.colors !== colors || styleHashes.layout !== layout;
    } else {
      this.first = { play, styleHashes };
      if (play.status === 'play-failed') await this.failStory(mode, PLAY_FAILED, play.error);
      if (play.settings.fault) await this.failStory(mode, BAD_PARAMETERS, play.settings.fault);
    }
    const { untestable } = this.writer('play', mode);
    if (play.stillLoading.length > 0) untestable(stillLoadingNote(story, play.stillLoading));
    for (const lack of play.lacks) untestable(lack, { rule: NOT_DRAWN });

    await this.runRules({ ...planned, play, explorer: new Explorer(session) });
  }

  private async runRules(shown: Shown): Promise<void> {
    await this.runSets('after-play', shown);
    const first = RULE_SETS.find(
      ({ check, runs }) => runs === 'in-each-state' && shown.checks.includes(check),
    );
    if (first) {
      this.running = first.check;
      await this.checkStates(shown);
    }
    await this.runSets('after-input', shown);
  }

  private async checkStates(shown: Shown): Promise<void> {
    const start = await shown.explorer.start();
    this.exploration.see(start);
    await this.checkState(shown, start);
    for (const state of this.exploration.states) {
      const position = await this.enter(state, shown);
      if (position) await this.checkState(shown, position, state);
    }
  }

  private async checkState(shown: Shown, position: Position, state?: State): Promise<void> {
    assertFewKinds(position.page, elementsShownAt(position));
    await this.runSets('in-each-state', shown, state);
    if (!this.options.checks.includes('keyboard'))
      await findStates(this.contextOf(this.running, shown, state));
  }

  private async runSets(when: RuleSet['runs'], shown: Shown, state?: State): Promise<void> {
    for (const { check, runs, run } of RULE_SETS) {
      if (runs !== when || !shown.checks.includes(check)) continue;
      this.running = check;
      if (when === 'in-each-state') await this.showState(shown, state);
      const context = this.contextOf(check, shown, state);
      const written = this.ledger.length;
      await run(context);
      if (this.ledger.length === written)
        context.broken(`The ${check} check ended with no result.`);
    }
  }

  /** The checks then look only at what the state's last input has brought into view. */
  private async showState({ explorer }: Shown, state?: State): Promise<void> {
    await explorer.show(state?.path ?? [], 'alike');
    if (state) await this.session.call('narrowToStep', state.path.length);
  }

  private async enter(state: State, { mode, explorer }: Shown): Promise<Position | null> {
    const position = await explorer.follow(state.path);
    if (position && position.shown.length > 0) return position;
    // In another mode its opener may not be there, or what it shows may be shown already.
    if (state.mode === mode.name) {
      const reason = 'What it opens did not open a second time, and so was not checked.';
      this.writer(this.running, mode).untestable(reason, { target: state.opener.target });
    }
    return null;
  }

  /** For a play that passes in the first mode, and not in this one. */
  private async recordFailedPlay(
    planned: PlannedMode,
    { how, failed }: Exclude<ShownMode, { how: 'played' }>,
  ): Promise<void> {
    const then = how === 'switched' ? ', so it was played in the first mode and then switched' : '';
    const reason = `Its play does not pass in this mode${then}. The play said: ${gistOf(failed.error)}`;
    this.writer('play', planned.mode).untestable(reason);
    if (!this.first || !planned.checks.includes('console')) return;
    // An error that nothing caught is a fault in any mode, whatever it did to the play.
    const uncaught = failed.log.filter(({ level }) => level === 'uncaught');
    const shown = { ...planned, play: this.first.play, explorer: new Explorer(this.session) };
    await reportLog(this.contextOf('console', shown), uncaught);
  }

  private writer(check: CheckId, { name }: Mode, state?: State): LedgerWriter {
    const { session, options } = this;
    return ledgerWriter(this.ledger, {
      session,
      check,
      mode: name,
      state,
      takePicture: options.takePicture,
    });
  }

  private contextOf(check: CheckId, { mode, play, explorer }: Shown, state?: State): CheckContext {
    const { session, story, result } = this;
    const { stories, project, updateSnapshots, takePicture } = this.options;
    return {
      ...this.writer(check, mode, state),
      session,
      story,
      siblings: stories.filter(({ file }) => file === story.file),
      mode: { ...mode, media: { ...play.settings.media, ...mode.media } },
      isFirstMode: mode === session.config.modes[0],
      play,
      state,
      explorer,
      exploration: this.exploration,
      earlier: () => entriesIn(this.ledger, 'failed', 'doubtful'),
      project,
      updateSnapshots,
      showTabStops: async (stops) => {
        result.tabStops = await gatherTabStops(session, stops, takePicture);
      },
      keepSnapshot: (tree) => {
        result.snapshot = tree;
      },
    };
  }
}
