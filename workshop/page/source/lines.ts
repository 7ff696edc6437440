// The lines of the project's own code that are behind an element, or behind an error.
import type { SourceLine } from '../../contract/source.ts';
import { ancestry } from '../dom.ts';
import { textOf } from '../log.ts';
import { handedDown, originalProps } from './origins.ts';
import { fibersDownTo, hasFiber, type ReactElement } from './react.ts';
import { originOf, thrownErrors, type Origin } from './recorder.ts';

type Written = NonNullable<Origin['written']>;

/** The JSX around an element, from the nearest outwards, with the props that each was given. */
export function jsxAround(element: Element): { written: Written; props: unknown }[] {
  // React may not have made the element itself, as with a chart or `dangerouslySetInnerHTML`.
  const drawn = ancestry(element).find(hasFiber);
  const path = drawn ? fibersDownTo(drawn) : [];
  let handed: ReactElement[] = [];
  return path
    .flatMap((fiber) => {
      const props = originalProps(fiber, handed);
      handed = handedDown(fiber, handed);
      const written = originOf(props)?.written;
      return written ? [{ written, props }] : [];
    })
    .toReversed();
}

/** The nearest JSX that drew an element, with a key for it that outlasts edits around it. */
export function sourceOf(element: Element): { source: SourceLine; sourceKey: string } | undefined {
  const written = jsxAround(element)[0]?.written;
  if (!written || written.isStory) return undefined;
  const { file, line, key } = written;
  return { source: { file, line }, sourceKey: `${file}#${key}` };
}

const LONGEST_TEXT = 200;

/** The start of each error that has passed through a play, with the line that threw it. */
export function thrownInPlays(): { text: string; source: SourceLine }[] {
  return thrownErrors().map(([error, source]) => ({
    text: textOf(error).slice(0, LONGEST_TEXT),
    source,
  }));
}
