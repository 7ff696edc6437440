// Photographs both sides, a component at a time. No difference is reported from one load, or from
// the cache: whatever differs is photographed again, on both sides.
import type { Config } from '../contract/config.ts';
import type { Story } from '../contract/story.ts';
import { groupBy } from '../lib/group-by.ts';
import { messageOf } from '../lib/text.ts';
import type { Run } from '../run/command.ts';
import { shortened } from '../session/play-result.ts';
import type { Session } from '../session/session.ts';
import type { BaseSide } from './base/base.ts';
import type { ComparedPicture, Review } from './model/review.ts';
import { summaryPicture, type PhotographedStory } from './model/summary.ts';
import { compare, type Sources } from './pictures/compare.ts';
import { nameOf, photographStory, type StoryPictures } from './pictures/photograph-story.ts';
import { twinOf, unshownChanges, type Picture } from './pictures/picture.ts';
import { decode, differingBox } from './pictures/pixels.ts';

/** A component's stories go together, since a kind of control is shown by the first that has it. */
export interface Component {
  name: string;
  now: Story[];
  before: Story[];
  /** Those that have the tag `!test` now. */
  skipped: Story[];
}

interface Context {
  run: Run;
  session: Session;
  base?: BaseSide;
  modes: Config['modes'];
  sourcesOf(story: Story): Promise<Sources>;
  onStory(story: PhotographedStory): void;
  advance(): void;
}

export type ComponentResult = Pick<Review, 'pictures' | 'failures' | 'skipped' | 'notes'>;

/** What one load of a story, in each mode, gave. */
type Load = StoryPictures | { error: string };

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

const picturesOf = (load?: Load): Picture[] => (load && 'pictures' in load ? load.pictures : []);
const kindsOf = (load?: Load): string[] => (load && 'kinds' in load ? load.kinds : []);

function agree(a: Load, b?: Load): boolean {
  if (!b || 'error' in a || 'error' in b) return false;
  const hasSameTwin = (picture: Picture): boolean => {
    const twin = twinOf(picture, b.pictures);
    return (
      twin !== undefined &&
      twin.png.equals(picture.png) &&
      unshownChanges(twin, picture).length === 0
    );
  };
  const isSameSet = a.pictures.length === b.pictures.length && String(a.kinds) === String(b.kinds);
  return isSameSet && a.pictures.every(hasSameTwin);
}

async function load({ run, session, modes }: Context, story: Story, seen: string[]): Promise<Load> {
  run.signal.throwIfAborted();
  try {
    return await photographStory(session, story, { modes, seen });
  } catch (error) {
    await session.recover();
    return { error: shortened(messageOf(error)) };
  }
}

/** A story that differs from the other side may differ from itself too. */
async function confirmed(
  first: Load,
  other: Load | undefined,
  again: () => Promise<Load>,
): Promise<Load> {
  if (picturesOf(first).length === 0 || agree(first, other)) return first;
  const second = await again();
  if ('error' in second) return second;
  const pictures = second.pictures.map((picture) => {
    const twin = twinOf(picture, picturesOf(first));
    if (!twin || twin.png.equals(picture.png)) return picture;
    return { ...picture, movingPart: differingBox(decode(twin.png), decode(picture.png)) };
  });
  return { ...second, pictures };
}

/** The cache only saves the work of finding that nothing has changed, so it need not be right. */
async function loadBase(
  context: Context,
  base: BaseSide,
  stories: Story[],
  now: Map<string, { first: Load }>,
): Promise<Map<string, Load>> {
  const loads = new Map<string, Load>();
  for (const { id } of stories) {
    const seen = [...loads.values()].flatMap(kindsOf);
    const key = JSON.stringify([id, seen]);
    const expected = now.get(id)?.first;
    const cached = base.cache.read(key);
    if (cached && agree(cached, expected)) {
      loads.set(id, cached);
    } else {
      const story = (await base.open()).find((each) => each.id === id);
      if (story) {
        const fromBase = (): Promise<Load> => load(context, story, seen);
        const fresh = await confirmed(await fromBase(), expected, fromBase);
        if ('pictures' in fresh) base.cache.write(key, fresh);
        loads.set(id, fresh);
      }
    }
    context.advance();
  }
  return loads;
}

export async function photograph(
  { now, before, skipped }: Component,
  context: Context,
): Promise<ComponentResult> {
  const { run, base, sourcesOf, onStory, advance } = context;
  const compareStory = (
    story: Story,
    current: Picture[],
    inBase: Picture[] | null,
  ): Promise<ComparedPicture[]> =>
    compare(current, inBase, { folder: run.draft, sources: () => sourcesOf(story) });
  const result: ComponentResult = {
    pictures: [],
    failures: [],
    skipped: skipped.map(nameOf),
    notes: [],
  };

  async function record(story: Story, current: Load, inBase: Picture[] | null): Promise<void> {
    if ('error' in current) {
      // A story that fails has no pictures, but it has not been removed.
      result.failures.push({ ...nameOf(story), ...current });
      return onStory({ ...nameOf(story), pictures: [], ...current });
    }
    const compared = await compareStory(story, current.pictures, inBase);
    result.pictures.push(...compared);
    if (current.isSkipped) result.skipped.push(nameOf(story));
    const pictures = compared.map((each) => ({ ...summaryPicture(each), status: each.status }));
    onStory({ ...nameOf(story), pictures });
  }

  const loads = new Map<string, { story: Story; seen: string[]; first: Load }>();
  for (const story of now) {
    const seen = [...loads.values()].flatMap(({ first }) => kindsOf(first));
    const first = await load(context, story, seen);
    loads.set(story.id, { story, seen, first });
    if (!base) await record(story, first, null);
    advance();
  }
  if (!base) return result;

  const baseLoads = await loadBase(context, base, before, loads);
  for (const { story, seen, first } of loads.values()) {
    const inBase = baseLoads.get(story.id);
    const current = await confirmed(first, inBase, () => load(context, story, seen));
    await record(story, current, picturesOf(inBase));
  }
  for (const story of before) {
    const inBase = baseLoads.get(story.id);
    if (inBase && 'error' in inBase)
      result.notes.push(`${story.id} fails in the base, so any pictures of it now count as added.`);
    if (!loads.has(story.id))
      result.pictures.push(...(await compareStory(story, [], picturesOf(inBase))));
  }
  result.notes.push(...base.notes);
  return result;
}
