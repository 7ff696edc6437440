// Photographs both sides, a component at a time, and takes again whatever differs.
import type { Config } from '../config.ts';
import { groupBy } from '../group-by.ts';
import type { Run } from '../run.ts';
import { shortened, type StorySession } from '../storybook/session.ts';
import type { Story } from '../storybook/stories.ts';
import { messageOf } from '../text.ts';
import type { BaseSide } from './base.ts';
import { capture, nameOf, type CaptureOptions, type StoryCapture } from './capture.ts';
import { compare } from './compare.ts';
import type { Review } from './model.ts';
import { summaryPicture, type PhotographedStory } from './summary.ts';

export interface Shooting {
  now: Story[];
  /** Null with no base. */
  base: { side: BaseSide; stories: Story[] } | null;
  modes: Config['modes'];
  /** Where the pictures are saved. */
  draft: string;
  onStory?: (story: PhotographedStory) => void;
}

type Photographed = Pick<Review, 'screenshots' | 'failures' | 'skipped' | 'notes'>;

interface BaseCapture {
  story: Story;
  take: StoryCapture;
  cacheKey: string;
  isCached: boolean;
  /** The kinds of control that the stories before it have shown. */
  seen: string[];
}

const moves = ({ captures }: StoryCapture): boolean =>
  captures.some(({ movingParts }) => movingParts.length > 0);

/** Two loads gave the same pictures, and nothing in them moved. */
function agree(a: StoryCapture, b: StoryCapture): boolean {
  const isSame = a.captures.every(({ subject, png }, at) => {
    const twin = b.captures[at];
    return twin?.subject.id === subject.id && twin.png.equals(png);
  });
  return isSame && a.captures.length === b.captures.length && !moves(a) && !moves(b);
}

/** Gives the error's text if the story fails. */
async function tryCapture(
  session: StorySession,
  story: Story,
  options: CaptureOptions,
): Promise<StoryCapture | string> {
  try {
    return await capture(session, story, options);
  } catch (error) {
    await session.close();
    return shortened(messageOf(error));
  }
}

/** Which story shows a kind of control first depends on the stories before it. */
const cacheKeyOf = (component: Story[], at: number): string =>
  component
    .slice(0, at + 1)
    .map(({ id }) => id)
    .join();

export async function photograph(run: Run, shooting: Shooting): Promise<Photographed> {
  const { now, base, modes, draft, onStory } = shooting;
  const before = base?.stories ?? [];
  const nowByComponent = groupBy(now, ({ component }) => component);
  // A story goes with its component of today, even if the title has changed and the id has not.
  const components = new Map(now.map(({ id, component }) => [id, component]));
  const beforeByComponent = groupBy(before, ({ id, component }) => components.get(id) ?? component);
  const found = new Map<string, Pick<Photographed, 'screenshots' | 'failures' | 'skipped'>>();
  const notes: string[] = [];

  if (base && before.length > 0) {
    const { side } = base;
    const isCached = [...beforeByComponent.values()].every((own) =>
      own.every((_, at) => side.cache.has(cacheKeyOf(own, at))),
    );
    if (isCached) run.say(`The pictures of ${side.name} are in the cache.`);
    else await side.open();
  }
  const advance = run.progress(
    base ? 'Photographing both sides' : 'Photographing',
    now.length + before.length,
  );

  async function takeBase(
    session: StorySession,
    side: BaseSide,
    own: Story[],
  ): Promise<BaseCapture[]> {
    const takes: BaseCapture[] = [];
    let seen: string[] = [];
    for (const [at, story] of own.entries()) {
      run.signal.throwIfAborted();
      const cacheKey = cacheKeyOf(own, at);
      const cached = side.cache.read(cacheKey);
      const take = cached ?? (await tryCapture(session, await side.served(story), { modes, seen }));
      advance();
      if (typeof take === 'string') {
        notes.push(`${story.id} fails in the base, so any pictures of it now count as added.`);
        continue;
      }
      takes.push({ story, take, cacheKey, isCached: cached !== undefined, seen });
      seen = take.seen;
    }
    return takes;
  }

  /** The cache keeps a picture only once a second load, of either side, has given the same. */
  async function confirmBase(
    session: StorySession,
    side: BaseSide,
    { story, take, cacheKey, isCached, seen }: BaseCapture,
    current?: StoryCapture,
  ): Promise<StoryCapture> {
    if (isCached && !(current && moves(current))) return take;
    const again =
      current && agree(current, take)
        ? take
        : await tryCapture(session, await side.served(story), { modes, seen, earlier: take });
    if (typeof again === 'string') return take;
    if (agree(take, again) && !again.wasLoading) side.cache.write(cacheKey, again);
    else side.cache.remove(cacheKey);
    return again;
  }

  /** A story that differs from the base is taken again, since it may differ from itself too. */
  async function takeNow(
    session: StorySession,
    story: Story,
    seen: string[],
    inBase?: StoryCapture,
  ): Promise<StoryCapture | string> {
    const take = await tryCapture(session, story, { modes, seen });
    if (!base || typeof take === 'string' || take.isSkipped) return take;
    if (inBase && agree(inBase, take)) return take;
    return tryCapture(session, story, { modes, seen, earlier: take });
  }

  async function photographComponent(session: StorySession, component: string): Promise<void> {
    const side = base?.side;
    const baseTakes = side
      ? await takeBase(session, side, beforeByComponent.get(component) ?? [])
      : [];
    const own = nowByComponent.get(component) ?? [];
    // The stories go in order, since a kind of control is shown by the first that has it.
    let seen: string[] = [];
    for (const story of own) {
      run.signal.throwIfAborted();
      const inBase = baseTakes.find((each) => each.story.id === story.id);
      const take = await takeNow(session, story, seen, inBase?.take);
      if (typeof take === 'string') {
        // A story that fails has no pictures, but it has not been removed.
        const failures = [{ ...nameOf(story), error: take }];
        found.set(story.id, { screenshots: [], failures, skipped: [] });
        onStory?.({ ...nameOf(story), pictures: [], error: take });
      } else {
        seen = take.seen;
        const earlier = side && inBase && (await confirmBase(session, side, inBase, take));
        const screenshots = compare(take.captures, side ? (earlier?.captures ?? []) : null, draft);
        const skipped = take.isSkipped ? [nameOf(story)] : [];
        found.set(story.id, { screenshots, failures: [], skipped });
        const pictures = screenshots.map((each) => ({
          ...summaryPicture(each),
          status: each.status,
        }));
        onStory?.({ ...nameOf(story), pictures });
      }
      advance();
    }

    for (const removed of baseTakes) {
      if (!side || components.has(removed.story.id)) continue;
      run.signal.throwIfAborted();
      const { captures } = await confirmBase(session, side, removed);
      found.set(removed.story.id, {
        screenshots: compare([], captures, draft),
        failures: [],
        skipped: [],
      });
    }
  }

  const sizeOf = (component: string): number =>
    (nowByComponent.get(component)?.length ?? 0) + (beforeByComponent.get(component)?.length ?? 0);
  const names = new Set([...nowByComponent.keys(), ...beforeByComponent.keys()]);
  await run.inTabs(
    [...names].toSorted((a, b) => sizeOf(b) - sizeOf(a)),
    photographComponent,
  );

  const ids = new Set([...now, ...before].map(({ id }) => id));
  const inOrder = [...ids].flatMap((id) => found.get(id) ?? []);
  return {
    screenshots: inOrder.flatMap((each) => each.screenshots),
    failures: inOrder.flatMap((each) => each.failures),
    skipped: inOrder.flatMap((each) => each.skipped),
    notes,
  };
}
