// Wraps what a file draws in a call that reports it and gives it back, so no element or prop changes.
import MagicString, { type SourceMap } from 'magic-string';
import { RECORDER, type Branch, type Mark } from '../../contract/source.ts';
import { findBranches } from './branches.ts';
import { elementDescriber } from './elements.ts';
import { markPlayLines, playHelpers } from './play-lines.ts';
import { endOf, isJsx, parseModule, startOf } from './syntax.ts';

const STORIES = /(^|[./])stor(y|ies)\.\w+$/;
const TESTS = /\.(test|spec|cy)\.\w+$|(^|\/)(__tests__|__mocks__|\.storybook)\//;

const markHelper = (file: string): string => `
function __workshopMade(value, mark) {
  globalThis.${RECORDER}?.made(value, ${JSON.stringify(file)}, mark);
  return value;
}`;

export interface Instrumented {
  code: string;
  map: SourceMap;
  branches: Branch[];
}

/** `file` is relative to the project. Null if it has nothing to report. */
export function instrument(code: string, file: string): Instrumented | null {
  const hasStories = STORIES.test(file);
  const mayHaveJsx = !/\.[cm]?ts$/.test(file) && /<\/|\/>/.test(code);
  const parsed = hasStories || mayHaveJsx ? parseModule(code, file) : null;
  if (!parsed) return null;

  const edited = new MagicString(code);
  if (hasStories) markPlayLines(parsed.program, edited);
  const isCounted = !hasStories && !TESTS.test(file);
  const { branches, drawn } = findBranches(parsed, code, file);
  const describe = elementDescriber(code, isCounted);
  for (const { node, component, branch } of drawn) {
    if (!isCounted && !isJsx(node)) continue;
    const mark: Mark = {
      branch: isCounted ? branch : undefined,
      element: isJsx(node) ? describe(node, component) : undefined,
    };
    // The annotation lets a bundler drop what it dropped before, with any styles that come with it.
    edited.appendRight(startOf(node), ' /*#__PURE__*/__workshopMade((');
    edited.prependLeft(endOf(node), `),${JSON.stringify(mark)})`);
  }
  if (!edited.hasChanged()) return null;

  edited.append(markHelper(file) + (hasStories ? playHelpers(file) : ''));
  return {
    code: edited.toString(),
    map: edited.generateMap({ hires: 'boundary' }),
    branches: isCounted ? branches : [],
  };
}
