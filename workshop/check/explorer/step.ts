import type { Effect } from '../../page/effects.ts';
import type { Reaction } from '../../page/reaction.ts';
import type { PageElement } from '../../page/snapshot.ts';
import type { Input, Path } from '../../session/input.ts';
import type { PageSnapshot } from './page-snapshot.ts';

/** The page at the end of a path. */
export interface Position extends Pick<Reaction, 'focus' | 'signature' | 'markup' | 'shown'> {
  path: Path;
  page: PageSnapshot;
}

/** The last input of a path, with the page before it and what came of it. */
export interface Step extends Position, Omit<Reaction, 'page'> {
  from: Position;
  input: Input;
}

export const isStep = (position: Position): position is Step => 'input' in position;

/** The key that was pressed last, if that is how the path ends. */
export function keyOf({ path }: Position): string | undefined {
  const last = path.at(-1);
  return last?.kind === 'press' ? last.key : undefined;
}

export const isActivation = (step: Step): boolean => ['Enter', 'Space'].includes(keyOf(step) ?? '');

export const isTab = (position: Position): boolean => keyOf(position)?.endsWith('Tab') ?? false;

export const had = ({ effects }: Step, ...kinds: Effect['kind'][]): boolean =>
  effects.some(({ kind }) => kinds.includes(kind));

export const hasCalled = (step: Step): boolean =>
  had(step, 'spy', 'request', 'navigation', 'dialog');

/** It changed the content or called something. A style or a log line is not enough. */
export const hasActed = (step: Step): boolean => had(step, 'dom') || hasCalled(step);

export const hasMoved = ({ from, page }: Step): boolean =>
  page.current?.id !== from.page.current?.id;

/** The element that a step's key went to, if it still has focus afterwards. */
export const stillFocused = ({ from, page }: Step): PageElement | undefined =>
  page.focused?.id === from.page.focused?.id ? page.focused : undefined;
