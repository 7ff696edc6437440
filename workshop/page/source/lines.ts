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

export interface Lines {
  source: SourceLine;
  usedAt?: SourceLine;
  /** Stands for both, and outlasts edits around them. */
  sourceKey: string;
}

/** A tag that spreads its component's props is what its caller makes it, as with a shared Button. */
function callerOf(tag: Written, around: Written[]): Written | undefined {
  const at =
    tag.spreadsIn === undefined ? -1 : around.findIndex(({ uses }) => uses === tag.spreadsIn);
  const caller = around[at];
  return caller && (callerOf(caller, around.slice(at + 1)) ?? caller);
}

/** The nearest JSX that drew an element. A fault in its style is not its caller's. */
export function linesOf(element: Element, about: 'markup' | 'style'): Lines | undefined {
  const [nearest, ...around] = jsxAround(element).map(({ written }) => written);
  if (!nearest || nearest.isStory) return undefined;
  const caller = about === 'markup' ? callerOf(nearest, around) : undefined;
  const lineOf = ({ file, line }: Written): SourceLine => ({ file, line });
  const keyOf = ({ file, key }: Written): string => `${file}#${key}`;
  return {
    source: lineOf(nearest),
    usedAt: caller && lineOf(caller),
    sourceKey: caller ? `${keyOf(nearest)} at ${keyOf(caller)}` : keyOf(nearest),
  };
}

/** Whether a stories file has the element's own tag. Undefined where no JSX is known. */
export function isWrittenInStory(element: Element): boolean | undefined {
  const [nearest] = jsxAround(element);
  const isOwnTag =
    hasFiber(element) && fibersDownTo(element).at(-1)?.memoizedProps === nearest?.props;
  return nearest && !!nearest.written.isStory && isOwnTag;
}

const LONGEST_TEXT = 200;

/** The start of each error that has passed through a play, with the line that threw it. */
export function thrownInPlays(): { text: string; source: SourceLine }[] {
  return thrownErrors().map(([error, source]) => ({
    text: textOf(error).slice(0, LONGEST_TEXT),
    source,
  }));
}
