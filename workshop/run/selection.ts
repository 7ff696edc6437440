// Which stories `--only`, `--include-tag` and `--exclude-tag` ask for.
import type { Story } from '../contract/story.ts';
import { loosely } from '../lib/text.ts';

export interface Selection {
  only: string[];
  includeTag: string[];
  excludeTag: string[];
}

const MOST_CHOICES = 30;

export const selectsAll = ({ only, includeTag, excludeTag }: Selection): boolean =>
  only.length + includeTag.length + excludeTag.length === 0;

/** By component, by the start of its title, by its id, or by that of the story that it tests. */
function isNamed(story: Story, name: string): boolean {
  if (story.id === name || story.parent === name) return true;
  // Without its hyphens, the id `button--group` would pass for the component ButtonGroup.
  if (/^[^\s/]+--\S+$/.test(name)) return false;
  const wanted = loosely(name).replace(/\/$/, '');
  const isUnder = (title: string): boolean => `${loosely(title)}/`.startsWith(`${wanted}/`);
  const last = loosely(story.title).split('/').at(-1);
  return isUnder(story.title) || isUnder(story.component) || last === wanted;
}

export function isSelected(story: Story, { only, includeTag, excludeTag }: Selection): boolean {
  if (only.length > 0 && !only.some((name) => isNamed(story, name))) return false;
  // A plain page can have no tags, and was asked for by name.
  if (story.file === null) return true;
  const hasAny = (tags: string[]): boolean => tags.some((tag) => story.tags.includes(tag));
  return (includeTag.length === 0 || hasAny(includeTag)) && !hasAny(excludeTag);
}

function choices(all: string[]): string {
  const names = [...new Set(all)].toSorted();
  const rest = names.length > MOST_CHOICES ? ' and more' : '';
  return `Choose from: ${names.slice(0, MOST_CHOICES).join(', ')}${rest}.`;
}

/** Throws for a name or an included tag that no story has, and for a selection that leaves none. */
export function assertSelectsSome(stories: Story[], selection: Selection): void {
  const name = selection.only.find((each) => !stories.some((story) => isNamed(story, each)));
  if (name !== undefined) {
    const components = stories.map(({ component }) => component);
    throw new Error(`There is no component, title or story id "${name}". ${choices(components)}`);
  }
  const tags = stories.flatMap((story) => story.tags);
  const tag = selection.includeTag.find((each) => !tags.includes(each));
  if (tag !== undefined) throw new Error(`No story has the tag "${tag}". ${choices(tags)}`);
  if (!stories.some((story) => isSelected(story, selection)))
    throw new Error('No story is left by --only, --include-tag and --exclude-tag together.');
}

/** An excluded tag that no story has may be a slip, but may also be one that is not in use today. */
export function unusedTagNotes(stories: Story[], { excludeTag }: Selection): string[] {
  return excludeTag
    .filter((tag) => !stories.some((story) => story.tags.includes(tag)))
    .map((tag) => `No story has the tag "${tag}", so --exclude-tag left none out for it.`);
}

/**
 * The base's side of a selection. A story that is on both sides goes by what it is now, so that a
 * change of its tags does not look as if it had been added or removed.
 */
export function selectedInBase(base: Story[], now: Story[], selection: Selection): Story[] {
  const current = new Map(now.map((story) => [story.id, story]));
  return base.filter((story) => isSelected(current.get(story.id) ?? story, selection));
}
