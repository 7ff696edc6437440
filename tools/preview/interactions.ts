// Keeps the Interactions panel true when Storybook draws a story without playing it.
import { channel } from './channel.ts';

const PHASE_CHANGED = 'storyRenderPhaseChanged';
const debuggerEvent = (name: string): string => `storybook/instrumenter/${name}`;

export const RESUMES = ['next', 'goto', 'end'].map(debuggerEvent);

interface PhaseChange {
  storyId: string;
  newPhase: string;
}

interface DebuggerState {
  pausedAt?: string;
  logItems: { callId: string; status: string; ancestors: string[] }[];
}

/**
 * A new theme or arg draws the story again under a paused play. That clears its spies, and the
 * panel takes the end of the drawing for a pass. So the play is run again, up to the same step.
 */
export function replayPausedPlayAfterRedraw(): void {
  let isPlaying = false;
  let pause: { playUntil?: string; isRedrawn: boolean } | undefined;

  channel().on(debuggerEvent('sync'), ({ pausedAt, logItems }: DebuggerState) => {
    if (pause?.isRedrawn) return;
    const last = logItems.findLast((item) => item.status !== 'waiting' && !item.ancestors.length);
    pause =
      pausedAt === undefined || !isPlaying
        ? undefined
        : { playUntil: last?.callId, isRedrawn: false };
  });
  for (const event of [...RESUMES, 'forceRemount', 'setCurrentStory'])
    channel().on(event, () => (pause = undefined));
  channel().on(PHASE_CHANGED, ({ newPhase }: PhaseChange) => {
    isPlaying = newPhase === 'playing';
    if (pause && newPhase === 'loading') pause.isRedrawn = true;
  });
  channel().on('storyFinished', ({ storyId }: { storyId: string }) => {
    if (pause?.isRedrawn)
      channel().emit(debuggerEvent('start'), { storyId, playUntil: pause.playUntil });
  });
}

/**
 * After a save that reaches any stories file, Storybook prepares the story on screen again, and the
 * panel empties itself. If the story has not changed, nothing is played to fill it. So that phase
 * is told only once the story is known to be a new one.
 */
export function keepResultOfUnchangedStory(): void {
  const emit = channel().emit.bind(channel());
  let shownId: string | undefined;
  let preparing: PhaseChange | undefined;

  channel().emit = (event, ...details) => {
    const change: PhaseChange | undefined =
      event === PHASE_CHANGED ? Object(details[0]) : undefined;
    if (change?.newPhase === 'preparing' && change.storyId === shownId) {
      preparing = change;
      return;
    }
    if (preparing && (event === 'storyPrepared' || event === 'storyMissing'))
      emit(PHASE_CHANGED, preparing);
    if (['storyPrepared', 'storyMissing', 'storyUnchanged'].includes(event)) preparing = undefined;
    if (change) shownId = change.storyId;
    emit(event, ...details);
  };
}
