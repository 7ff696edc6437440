import { describe, expect, test } from 'vitest';
import { Exploration } from '../../explorer/opened-states.ts';
import { keyboardAudit } from './index.ts';

const element = (id, role, more = {}) => ({
  id,
  role,
  parent: null,
  layer: null,
  tag: 'div',
  name: `${role} ${id}`,
  target: `${role} ${id}`,
  kind: role,
  box: { x: 0, y: id * 20, width: 100, height: 20 },
  state: {},
  controls: [],
  isFocusable: true,
  isTabStop: false,
  isOfThisState: true,
  pointer: null,
  ...more,
});

/**
 * Runs the keyboard check on a page that is only data. `makePage` is called for each load, and gives
 * the page's elements and what each key does to them.
 */
async function audit(makePage) {
  let loads = 0;
  let page;
  let before;
  const load = () => (page = { focus: null, ...makePage(loads) });
  const snapshot = () =>
    structuredClone({
      elements: page.elements,
      focus: page.focus,
      activeDescendant: null,
      modal: null,
    });
  const states = () => JSON.stringify(page.elements.map(({ state }) => state));
  const tab = (by) => {
    const order = ['before', ...page.elements.map(({ id }) => id), 'after'];
    const ahead = by === 1 ? order : order.toReversed();
    const isStop = (id) => page.elements.find((each) => each.id === id)?.isTabStop ?? true;
    page.focus = ahead.slice(ahead.indexOf(page.focus) + 1).find(isStop);
  };
  const calls = {
    snapshot,
    beforeInput: () => (before = states()),
    afterInput: () => ({
      page: snapshot(),
      effects: states() === before ? [] : [{ kind: 'dom', change: 'added', detail: 'a state' }],
      changed: [],
    }),
    hoverHosts: () => [],
    documentedKeys: () => [],
    aimAt: () => null,
    lastClicked: () => null,
  };
  const session = {
    call: async (name) => calls[name](),
    focus: async (id) => (page.focus = id),
    press: async (key) =>
      key.endsWith('Tab') ? tab(key === 'Tab' ? 1 : -1) : page.onKey(key, page),
    waitUntilReady: async () => [],
    reset: async (how) => {
      if (how === 'reload') loads += 1;
      load();
    },
  };
  const findings = [];
  const exploration = new Exploration();
  await keyboardAudit.run({
    session,
    exploration,
    mode: { name: 'default' },
    isFirstMode: true,
    showTabStops: async () => {},
    pass() {},
    inapplicable() {},
    untestable() {},
    fail: async ({ rule, isDoubtful, ...rest }) =>
      findings.push({ ...rest, rule: rule.id, severity: isDoubtful ? 'note' : 'error' }),
  });
  const errors = findings.filter(({ severity }) => severity === 'error');
  return {
    findings,
    errors: errors.map(({ rule, fault }) => `${rule} ${fault}`),
    opened: exploration.states.map(({ moves }) => moves.at(-1).key),
  };
}

/** Three members with a roving tabindex. `steps` says how far each key moves. */
function widget(role, memberRole, steps, { wraps = true, state = {} } = {}) {
  const members = [2, 3, 4].map((id) =>
    element(id, memberRole, { parent: 1, isTabStop: id === 2, state: { selected: 'true' } }),
  );
  return {
    elements: [element(1, role, { isFocusable: false, state }), ...members],
    onKey(key, page) {
      const from = page.focus - 2;
      const stepped = from + (steps[key] ?? 0);
      const inRange = wraps ? (stepped + 3) % 3 : Math.max(0, Math.min(2, stepped));
      page.focus = 2 + ({ Home: 0, End: 2 }[key] ?? inRange);
      for (const member of members) member.isTabStop = member.id === page.focus;
    },
  };
}

const ACROSS = { ArrowRight: 1, ArrowLeft: -1 };
const DOWN = { ArrowDown: 1, ArrowUp: -1 };

describe.each([
  ['tablist', 'tab', 'tabs-keys', ACROSS],
  ['toolbar', 'switch', 'toolbar-keys', ACROSS],
  ['menubar', 'menuitem', 'menu-keys', ACROSS],
  ['menu', 'menuitem', 'menu-keys', DOWN],
  ['listbox', 'option', 'listbox-keys', DOWN],
  ['tree', 'treeitem', 'tree-keys', DOWN],
  ['radiogroup', 'radio', 'radio-keys', { ...ACROSS, ...DOWN }],
])('a %s', (role, memberRole, rule, steps) => {
  test('with all its keys has no finding', async () => {
    expect((await audit(() => widget(role, memberRole, steps))).findings).toEqual([]);
  });

  test.each(Object.keys(steps))('fails without %s', async (key) => {
    const { errors } = await audit(() => widget(role, memberRole, { ...steps, [key]: 0 }));
    expect(errors).toEqual([`${rule} ${key}`]);
  });

  test('has to wrap only if it holds tabs or radios', async () => {
    const { errors } = await audit(() => widget(role, memberRole, steps, { wraps: false }));
    expect(errors).toHaveLength(['tablist', 'radiogroup'].includes(role) ? 1 : 0);
  });
});

test('a vertical menu bar moves with Up and Down, and opens a menu with Right', async () => {
  const { errors, opened } = await audit(() => {
    const bar = widget('menubar', 'menuitem', DOWN, { state: { orientation: 'vertical' } });
    bar.elements[1].state.haspopup = 'true';
    return {
      ...bar,
      onKey(key, page) {
        if (key === 'ArrowRight') page.elements.push(element(9, 'menu', { layer: 9 }));
        else bar.onKey(key, page);
      },
    };
  });
  expect({ errors, opened }).toEqual({ errors: [], opened: ['ArrowRight'] });
});

test('on a cell of a tree grid, Right moves on and need not open the row', async () => {
  const { findings } = await audit(() => {
    const row = (id) => [
      element(id, 'row', { parent: 1, isFocusable: false, state: { expanded: 'false' } }),
      element(id + 1, 'gridcell', { parent: id, isTabStop: id === 10 }),
      element(id + 2, 'gridcell', { parent: id }),
    ];
    return {
      elements: [element(1, 'treegrid', { isFocusable: false }), ...row(10), ...row(20)],
      onKey: (key, page) => (page.focus += { ...ACROSS, ArrowDown: 10, ArrowUp: -10 }[key] ?? 0),
    };
  });
  expect(findings).toEqual([]);
});

test('the key that loses focus is blamed, and none after it', async () => {
  const { errors } = await audit(() => ({
    ...widget('tablist', 'tab', ACROSS),
    onKey: (_, page) => (page.focus = null),
  }));
  expect(errors).toEqual(['focus-lost ArrowRight']);
});

test('what does not happen again in a fresh page is a note', async () => {
  const { findings } = await audit((loads) => widget('tablist', 'tab', loads > 0 ? ACROSS : {}));
  expect(findings).toMatchObject([
    {
      rule: 'tabs-keys',
      severity: 'note',
      message: expect.stringContaining('did not happen again'),
    },
  ]);
});

test('an error has the steps that lead to it', async () => {
  const { findings } = await audit(() => widget('tablist', 'tab', { ArrowRight: 1 }));
  expect(findings[0].steps).toEqual(['Focus tab 2', 'ArrowRight', 'ArrowRight', 'ArrowLeft']);
});
