import { transformSync } from 'esbuild';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RECORDER } from '../../contract/source.ts';
import { instrument } from './instrument.ts';

const branchesIn = (code, file = 'src/Cart.tsx') => instrument(code, file)?.branches ?? [];
const listed = (branches) => branches.map(({ line, condition }) => `${line} ${condition}`);
/** Without the component itself, and its function. */
const innerBranches = (body) =>
  listed(branchesIn(`function Cart(props) {\n${body}\n}`).filter(({ name }) => !name));

describe('branches', () => {
  test.each([
    ['return <p>{error && <b />}</p>', ['2 when `error`']],
    ['return <p>{busy ? "Saving" : label}</p>', ['2 when `busy`', '2 unless `busy`']],
    ['return <p className={a ? "x" : "y"}>{a ? null : " "}</p>', []],
    ['return a ? <i />\n: b ? <b />\n: <u />', ['2 when `a`', '3 when `b`', '4 unless `b`']],
    ['if (!cart) return <i />;\nreturn <b />', ['2 when `!cart`', '3 when `cart`']],
    [
      'if (a) return null;\nif (b) return children;\nreturn <b />',
      ['3 when `b`', '4 after the early returns'],
    ],
    [
      'switch (kind) {\ncase 1: return <i />;\ndefault: return <b /> }',
      ['3 when `kind` is `1`', '4 for any other `kind`'],
    ],
    ['return { ok: <i />,\nbad: <b /> }[kind]', ['2 for the entry `ok`', '3 for the entry `bad`']],
    ['const WORDS = { ok: "Fine" };\nreturn <p>{WORDS[kind]}</p>', ['2 for the entry `ok`']],
    ['return <Suspense fallback={<i />} onLoad={() => 1} />', ['2 as `fallback`']],
    ['return <ul>{rows?.map((row) => <li />)}</ul>', ['2 for each of `rows`']],
  ])('of %j', (body, expected) => {
    expect(innerBranches(body)).toEqual(expected);
  });

  test('name their component, however it is declared', () => {
    const code = `export const A = memo(forwardRef(() => <i />));
      export default class B { render() { return a && <b /> } }`;
    expect(new Set(branchesIn(code).map(({ component }) => component))).toEqual(
      new Set(['A', 'B']),
    );
  });

  test.each(['a.stories.tsx', 'a.test.tsx', '__mocks__/a.tsx', '.storybook/preview.tsx'])(
    'of %s are not counted, though its lines are named',
    (file) => {
      const { code, branches } = instrument('export const A = () => a && <b />', file);
      expect(branches).toEqual([]);
      expect(code).toContain('"line":1');
    },
  );

  test('of a file that cannot be parsed are left to Vite', () => {
    expect(instrument('const a = <b></i>', 'a.tsx')).toBeNull();
  });
});

describe.each(['\n', '\r\n'])('a comment, with lines that end in %j,', (newline) => {
  test.each([
    [
      '// unseen-state: Only in print,\n// on paper.\nif (a)\nreturn <i />;\nreturn <b />',
      ['5 when `a`'],
    ],
    ['return <p>\n{/* unseen-state: Rare. */}\n{a && (\n<i />)}\n{b && <b />}</p>', ['5 when `a`']],
    ['return a ? (\n<i />\n) : (\n// unseen-state: Rare.\n<b />)', ['6 unless `a`']],
    ['if (a) return <i />; // unseen-state: Rare.\nreturn <b />', ['2 when `a`']],
    ['// unseen-state:\nif (a) return <i />;\n/* unseen-state: */\nreturn <b />', []],
  ])('waives its branch in %j, if it has a reason', (body, expected) => {
    const code = `function Cart() {\n${body}\n}`.replaceAll('\n', newline);
    expect(listed(branchesIn(code).filter(({ isWaived }) => isWaived))).toEqual(expected);
  });
});

test('an element keeps its key when lines are added above it, and its twin has another', () => {
  const keysIn = (code) => instrument(code, 'a.tsx').code.match(/(?<="key":")\w+/g);
  const code = 'const A = () => <p><b id="a" /><b id="a" /></p>';
  expect(new Set(keysIn(code)).size).toBe(3);
  expect(keysIn(`\n\n${code.replace('<p>', '<p><i />')}`)).toEqual(
    expect.arrayContaining(keysIn(code)),
  );
});

test('a play still starts with what it takes from its context', () => {
  const start = 'const play = async (context) => {\n  const { mount } = context;';
  expect(instrument(`${start}\n  await mount() }`, 'a.stories.ts').code).toContain(start);
});

describe('a play says which line threw', () => {
  test.each([
    ['play: async () => {\nconst a = await 1\nfail(a) }', 3],
    ['play() {\nif (true) {\nfail() } }', 3],
    ['play: () =>\nPromise.resolve().then(fail)', 2],
    ['async play() {\nreturn later(fail) }', 2],
    ['play: async () => {\nawait later(() => {\nlater(() => {});\nfail() }) }', 4],
  ])('in %j', async (play, line) => {
    const lines = [];
    vi.stubGlobal(RECORDER, { threw: (_error, file, at) => lines.push(`${file}:${at}`) });
    onTestFinished(() => vi.unstubAllGlobals());
    const { code } = instrument(`const story = { ${play} };`, 'a.stories.ts');
    const story = new Function('fail', 'later', `${transformSync(code).code}; return story`)(
      () => expect.unreachable('Figs'),
      (work) => Promise.resolve().then(work),
    );
    await expect(async () => story.play()).rejects.toThrow('Figs');
    expect(lines[0]).toBe(`a.stories.ts:${line}`);
  });
});
