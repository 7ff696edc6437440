import { CANVAS, playStory, preparePreview } from '../../preview/play-story.ts';
import { givePrivateFocus } from './private-focus.ts';
import { takeStill, type Still } from './still.ts';

export type Result = { still: Still } | { error: string };

export interface Backstage {
  play(storyId: string): Promise<Result>;
  close(): void;
}

function addFrame(parent: Document, style: string, src: string): Promise<HTMLIFrameElement> {
  const frame = parent.createElement('iframe');
  Object.assign(frame, { src, inert: true, title: 'Plays the stories for this page' });
  frame.style.cssText = style;
  return new Promise((resolve) => {
    frame.addEventListener('load', () => resolve(frame), { once: true });
    parent.body.append(frame);
  });
}

/**
 * One unseen preview that plays a page's stories in turn, in place of a Storybook in every tile.
 * It sits inside a second, empty frame, which absorbs its scrolling and the messages that it
 * sends to its parent. This page would otherwise take those for Storybook's own, and obey them.
 */
export async function openBackstage(): Promise<Backstage> {
  const unseen = 'position: fixed; inset: 0; width: 1px; height: 1px; border: 0; opacity: 0';
  const outer = await addFrame(document, unseen, 'about:blank');
  const close = (): void => outer.remove();
  try {
    const url = new URL('iframe.html?instrument=false', location.href).href;
    const size = 'width: 900px; height: 700px';
    const inner = outer.contentDocument && (await addFrame(outer.contentDocument, size, url));
    const preview = inner?.contentDocument?.defaultView;
    if (!preview) throw new Error('The browser does not let this page use a frame.');
    givePrivateFocus(preview);
    await preparePreview(preview);

    const play: Backstage['play'] = async (storyId) => {
      const outcome = await playStory(preview, storyId);
      if (!outcome.ok) return outcome;
      const canvas = preview.document.querySelector<HTMLElement>(CANVAS);
      return canvas ? { still: takeStill(canvas) } : { error: 'It drew no canvas.' };
    };
    return { play, close };
  } catch (error) {
    close();
    throw error;
  }
}
