// Photographs both sides, a component at a time, and takes again whatever differs.
import type { Config } from '../contract/config.ts';
import type { Story } from '../contract/story.ts';
import { groupBy } from '../lib/group-by.ts';
import { messageOf } from '../lib/text.ts';
import type { Run } from '../run/command.ts';
import { shortened } from '../session/play-result.ts';
import type { Session } from '../session/session.ts';
import type { BaseSide } from './base/base.ts';
import type { Review } from './model/review.ts';
import { summaryPicture, type PhotographedStory } from './model/summary.ts';
import { capture, nameOf, type CaptureOptions, type StoryCapture } from './pictures/capture.ts';
import { compare } from './pictures/compare.ts';

/** A component's stories go together, since a kind of control is shown by the first that has it. */
export interface Component {
  name: string;
  now: Story[];
  before: Story[];
  /** Those that have the tag `!test` now. */
  skipped: Story[];
}

interface Shooting {
  run: Run;
  session: Session;
  base?: BaseSide;
  modes: Config['modes'];
  onStory(story: PhotographedStory): void;
  advance(): void;
}

export type ComponentResult = Pick<Review, 'screenshots' | 'failures' | 'skipped' | 'notes'>;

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
  session: Session,
  story: Story,
  options: CaptureOptions,
): Promise<StoryCapture | string> {
  try {
    return await capture(session, story, options);
  } catch (error) {
    await session.recover();
    return shortened(messageOf(error));
  }
}

/** Which story shows a kind of control first depends on the stories before it. */
const cacheKeyOf = (component: Story[], at: number): string =>
  component
    .slice(0, at + 1)
    .map(({ id }) => id)
    .join();

export function componentsOf(now: Story[], before: Story[]): Component[] {
  const nowByComponent = groupBy(now, ({ component }) => component);
  // A story goes with its component of today, even if the title has changed and the id has not.
  const today = new Map(now.map(({ id, component }) => [id, component]));
  const beforeByComponent = groupBy(before, ({ id, component }) => today.get(id) ?? component);
  const names = new Set([...nowByComponent.keys(), ...beforeByComponent.keys()]);
  return [...names].toSorted().map((name) => ({
    name,
    now: nowByComponent.get(name)?.filter(({ isSkipped }) => !isSkipped) ?? [],
    before: beforeByComponent.get(name)?.filter(({ isSkipped }) => !isSkipped) ?? [],
    skipped: nowByComponent.get(name)?.filter(({ isSkipped }) => isSkipped) ?? [],
  }));
}

/** Builds the base, unless the cache has every picture of it that these components need. */
export async function prepareBase(
  run: Run,
  base: BaseSide,
  components: Component[],
): Promise<void> {
  const keys = components.flatMap(({ before }) => before.map((_, at) => cacheKeyOf(before, at)));
  if (keys.length === 0) return;
  if (keys.every((key) => base.cache.has(key)))
    run.say(`The pictures of ${base.name} are in the cache.`);
  else await base.open();
}

async function takeBase(
  { run, session, modes, advance }: Shooting,
  base: BaseSide,
  stories: Story[],
): Promise<BaseCapture[]> {
  const takes: BaseCapture[] = [];
  let seen: string[] = [];
  for (const [at, story] of stories.entries()) {
    run.signal.throwIfAborted();
    const cacheKey = cacheKeyOf(stories, at);
    const cached = base.cache.read(cacheKey);
    const take = cached ?? (await tryCapture(session, await base.served(story), { modes, seen }));
    advance();
    if (typeof take === 'string') continue;
    takes.push({ story, take, cacheKey, isCached: cached !== undefined, seen });
    seen = take.seen;
  }
  return takes;
}

/** The cache keeps a picture only once a second load, of either side, has given the same. */
async function confirmBase(
  { session, modes }: Shooting,
  base: BaseSide,
  { story, take, cacheKey, isCached, seen }: BaseCapture,
  current?: StoryCapture,
): Promise<StoryCapture> {
  if (isCached && !(current && moves(current))) return take;
  const again =
    current && agree(current, take)
      ? take
      : await tryCapture(session, await base.served(story), { modes, seen, earlier: take });
  if (typeof again === 'string') return take;
  if (agree(take, again) && !again.wasLoading) base.cache.write(cacheKey, again);
  else base.cache.remove(cacheKey);
  return again;
}

/** A story that differs from the base is taken again, since it may differ from itself too. */
async function takeNow(
  { session, base, modes }: Shooting,
  story: Story,
  seen: string[],
  inBase?: StoryCapture,
): Promise<StoryCapture | string> {
  const take = await tryCapture(session, story, { modes, seen });
  if (!base || typeof take === 'string' || take.isSkipped) return take;
  if (inBase && agree(inBase, take)) return take;
  return tryCapture(session, story, { modes, seen, earlier: take });
}

export async function photograph(
  { now, before, skipped }: Component,
  shooting: Shooting,
): Promise<ComponentResult> {
  const { run, base, onStory, advance } = shooting;
  const baseTakes = base ? await takeBase(shooting, base, before) : [];
  const baseTakeOf = ({ id }: Story): BaseCapture | undefined =>
    baseTakes.find(({ story }) => story.id === id);
  const result: ComponentResult = {
    screenshots: [],
    failures: [],
    skipped: skipped.map(nameOf),
    notes: before
      .filter((story) => !baseTakeOf(story))
      .map(({ id }) => `${id} fails in the base, so any pictures of it now count as added.`),
  };

  let seen: string[] = [];
  for (const story of now) {
    run.signal.throwIfAborted();
    const inBase = baseTakeOf(story);
    const take = await takeNow(shooting, story, seen, inBase?.take);
    if (typeof take === 'string') {
      // A story that fails has no pictures, but it has not been removed.
      result.failures.push({ ...nameOf(story), error: take });
      onStory({ ...nameOf(story), pictures: [], error: take });
    } else {
      seen = take.seen;
      const earlier = base && inBase && (await confirmBase(shooting, base, inBase, take));
      const screenshots = compare(
        take.captures,
        base ? (earlier?.captures ?? []) : null,
        run.draft,
      );
      result.screenshots.push(...screenshots);
      if (take.isSkipped) result.skipped.push(nameOf(story));
      const pictures = screenshots.map((each) => ({
        ...summaryPicture(each),
        status: each.status,
      }));
      onStory({ ...nameOf(story), pictures });
    }
    advance();
  }

  for (const removed of baseTakes) {
    if (!base || now.some(({ id }) => id === removed.story.id)) continue;
    run.signal.throwIfAborted();
    const { captures } = await confirmBase(shooting, base, removed);
    result.screenshots.push(...compare([], captures, run.draft));
  }
  return result;
}
