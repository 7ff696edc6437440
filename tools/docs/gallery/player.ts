// Runs in the gallery's unseen frame.
import { stateMismatch, type EndState } from '../../../workshop/contract/view-states.ts';
import { settle } from '../../../workshop/page/settle.ts';
import { shownStates } from '../../../workshop/page/states.ts';
import { previewOf, tell } from '../../../workshop/page/storybook/internals.ts';
import { storyEnd } from '../../../workshop/page/storybook/story-end.ts';
import { channel } from '../../preview/channel.ts';
import { copyPage } from './page-copy.ts';
import { givePrivateFocus } from './private-focus.ts';
import { PLAYER_FRAME, type Play } from './protocol.ts';

let endsIn: EndState | undefined;

const play: Play = async (storyId, toolbar) => {
  // The tests run axe. Here it would only cost time.
  previewOf(window).storyStoreValue.userGlobals.update({ ...toolbar, a11y: { manual: true } });
  const ending = storyEnd(channel());
  void tell(channel(), 'setCurrentStory', { storyId, viewMode: 'story' });
  const end = await ending;
  if (end.status !== 'passed') return { error: end.error };
  await settle();
  const error = endsIn && stateMismatch(endsIn, shownStates());
  return error ? { error } : { copy: copyPage() };
};

async function announceReady(): Promise<void> {
  // A font that arrived in the middle of a play could move what the play had scrolled to.
  await Promise.allSettled([...document.fonts].map((font) => font.load()));
  frameElement?.dispatchEvent(new CustomEvent(PLAYER_FRAME, { detail: play }));
}

export function startPlayer(): void {
  // A preview reports to its parent, and the docs page would take those messages for orders.
  Object.assign(window, { parent: window });
  givePrivateFocus();
  channel().on('storyPrepared', ({ parameters }: { parameters?: { endsIn?: EndState } }) => {
    if (parameters) endsIn = parameters.endsIn;
  });
  // With no story in its address, this is how the preview says that it has started.
  channel().on('storyMissing', (id?: string) => id ?? announceReady());
}
