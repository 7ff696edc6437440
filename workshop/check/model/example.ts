/**
 * A failing and a passing example in one, as a diff: a line that starts with `-` is in the failing
 * one alone, and a line that starts with `+` in the passing one.
 */
export interface Example {
  /**
   * A page's body, a stories file, a component followed by its stories file, or the accessibility
   * snapshot of a story with a Save button.
   */
  kind: 'page' | 'story' | 'component' | 'snapshot';
  diff: string;
}

const exampleOf =
  (kind: Example['kind']) =>
  (diff: string): Example => ({ kind, diff: diff.replace(/^\n|\n *$/g, '') });

export const pageExample = exampleOf('page');
export const storyExample = exampleOf('story');
export const componentExample = exampleOf('component');
export const snapshotExample = exampleOf('snapshot');

export function sourceOf({ diff }: Example, side: 'failing' | 'passing'): string {
  const otherMark = side === 'failing' ? '+' : '-';
  const lines = diff.split('\n').filter((line) => !line.startsWith(otherMark));
  return lines.map((line) => line.slice(2)).join('\n');
}
