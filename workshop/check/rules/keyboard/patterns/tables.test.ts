import { describe, expect, test } from 'vitest';
import { audit as auditOn } from '../../../../fixtures/audit.ts';
import { describePath, keyOfPath } from '../../../../session/input.ts';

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
  isDisabled: false,
  pointer: null,
  ...more,
});

function send(page, input) {
  if (input.kind === 'focus' || input.kind === 'click') page.focus = input.id;
  if (input.kind === 'start') page.focus = input.side;
  if (input.kind === 'click') page.onClick?.(input.id);
  if (input.kind !== 'press') return;
  if (!input.key.endsWith('Tab')) return page.onKey(input.key, page);
  const order = ['before', ...page.elements.map(({ id }) => id), 'after'];
  const ahead = input.key === 'Tab' ? order : order.toReversed();
  const isStop = (id) => page.elements.find((each) => each.id === id)?.isTabStop ?? true;
  page.focus = ahead.slice(ahead.indexOf(page.focus) + 1).find(isStop);
}

/**
 * Runs the keyboard check on a page that is only data. `makePage` is told how often the page has been
 * loaded afresh, and gives its elements and what each key does to them.
 */
async function audit(makePage) {
  let loads = 0;
  const asked = [];
  async function react(path) {
    asked.push(keyOfPath(path));
    const page = { focus: null, ...makePage(loads) };
    const states = () => JSON.stringify(page.elements.map(({ state }) => state));
    for (const input of path.slice(0, -1)) send(page, input);
    const before = { states: states(), elements: path.length > 0 ? [...page.elements] : [] };
    if (path.length > 0) send(page, path.at(-1));
    const { elements, focus } = page;
    return {
      page: { elements, focus, activeDescendant: null, modal: null, inert: [] },
      signature: states() + focus,
      effects:
        states() === before.states ? [] : [{ kind: 'dom', change: 'added', detail: 'a state' }],
      shown: elements.filter((each) => !before.elements.includes(each)),
      changed: [],
      clicked: [],
    };
  }
  const answers = { pointerHosts: { hover: [], drag: [], menu: [] }, lastClicked: null };
  const { errors, notes, states } = await auditOn({
    call: async (name) => answers[name],
    trail: { react, goTo: async (_, way) => void (loads += Number(way === 'reload')) },
  });
  return {
    findings: [...errors, ...notes],
    errors: errors.map(({ rule, fault }) => `${rule.id} ${fault}`),
    opened: states.map(({ path }) => path.at(-1).key),
    asked,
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
        else if (key === 'Escape' || key === 'ArrowLeft') page.elements.splice(4);
        else bar.onKey(key, page);
      },
    };
  });
  expect(opened).toEqual(['ArrowRight']);
  expect(errors).not.toContain('menu-keys ArrowRight');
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
      onKey(key, page) {
        const next = page.focus + ({ ...ACROSS, ArrowDown: 10, ArrowUp: -10 }[key] ?? 0);
        if (![11, 12, 21, 22].includes(next)) return;
        page.focus = next;
        for (const each of page.elements) each.isTabStop = each.id === next;
      },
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
      rule: { id: 'tabs-keys' },
      isDoubtful: true,
      message: expect.stringContaining('did not happen again'),
    },
  ]);
});

test('an error has the fewest steps that lead to it', async () => {
  const { findings } = await audit(() => widget('tablist', 'tab', { ArrowRight: 1 }));
  expect(describePath(findings[0].path)).toEqual(['Focus tab 2', 'ArrowRight', 'ArrowLeft']);
});

test('no step is taken twice in a page with no fault', async () => {
  const { asked } = await audit(() => widget('tablist', 'tab', ACROSS));
  expect(asked.length).toBeGreaterThan(10);
  expect(asked).toEqual([...new Set(asked)]);
});

test('a horizontal tree moves with Left and Right', async () => {
  const lying = { state: { orientation: 'horizontal' } };
  expect((await audit(() => widget('tree', 'treeitem', ACROSS, lying))).findings).toEqual([]);
});

test('the arrows of a radio group must check, where a click does', async () => {
  const { errors } = await audit(() => {
    const group = widget('radiogroup', 'radio', { ...ACROSS, ...DOWN });
    const radios = group.elements.slice(1);
    const onClick = (id) => {
      for (const radio of radios) radio.state = { checked: String(radio.id === id) };
    };
    onClick(2);
    return {
      ...group,
      onClick,
      onKey: (key, page) => (key === 'Space' ? onClick(page.focus) : group.onKey(key, page)),
    };
  });
  expect(errors).toEqual(['radio-keys ArrowDown']);
});

test.each([
  [[], []],
  [['ArrowRight'], ['tree-keys ArrowRight']],
  [['ArrowLeft'], ['tree-keys ArrowLeft']],
])('an open tree whose %j goes to no other level has %j', async (without, expected) => {
  const { errors } = await audit(() => {
    const tree = widget('tree', 'treeitem', DOWN, { wraps: false });
    const [, parent, child, other] = tree.elements;
    parent.state = { level: '1', expanded: 'true' };
    child.state = { level: '2' };
    other.state = { level: '1' };
    return {
      ...tree,
      onKey(key, page) {
        const isOpen = parent.state.expanded === 'true';
        if (page.focus === parent.id && key === (isOpen ? 'ArrowLeft' : 'ArrowRight'))
          return (parent.state.expanded = String(!isOpen));
        const across = {
          [`${parent.id} ArrowRight`]: 'ArrowDown',
          [`${child.id} ArrowLeft`]: 'ArrowUp',
        };
        tree.onKey((!without.includes(key) && across[`${page.focus} ${key}`]) || key, page);
      },
    };
  });
  expect(errors).toEqual(expected);
});

/** A value from 0 to 9. `next` gives what a key makes of it. */
function range(role, next) {
  const state = { valuemin: '0', valuemax: '9', valuenow: '2' };
  return {
    elements: [element(1, role, { isTabStop: true, state })],
    onKey(key) {
      const value = next(key, Number(state.valuenow)) ?? state.valuenow;
      state.valuenow = String(Math.max(0, Math.min(9, value)));
    },
  };
}

const stepped = (key, value) =>
  ({ ArrowUp: value + 1, ArrowRight: value + 1, ArrowDown: value - 1, ArrowLeft: value - 1 })[key];
const toLimit = (key) => ({ Home: 0, End: 9 })[key];

test.each(['slider', 'spinbutton'])('a %s needs Home and End', async (role) => {
  const whole = await audit(() => range(role, (key, value) => toLimit(key) ?? stepped(key, value)));
  expect(whole.findings).toEqual([]);
  const { errors } = await audit(() => range(role, stepped));
  expect(errors.toSorted()).toEqual([`${role}-keys End`, `${role}-keys Home`]);
});

test('a slider that sticks on its way is found', async () => {
  const sticking = (key, value) => toLimit(key) ?? (value === 6 ? value : stepped(key, value));
  const { findings } = await audit(() => range('slider', sticking));
  expect(describePath(findings[0].path)).toEqual([
    'Focus slider 1',
    ...Array(5).fill('ArrowRight'),
  ]);
});

test('a grid needs Home and End', async () => {
  const { errors } = await audit(() => {
    const cells = widget('row', 'gridcell', ACROSS, { wraps: false });
    cells.elements[0].parent = 9;
    return {
      elements: [element(9, 'grid', { isFocusable: false }), ...cells.elements],
      onKey: (key, page) => key.startsWith('Arrow') && cells.onKey(key, page),
    };
  });
  expect(errors).toEqual(['grid-keys End', 'grid-keys Home']);
});

describe('options that wrap into rows', () => {
  /** Two rows of three. */
  const swatches = (steps) => () => ({
    elements: [
      element(1, 'listbox', { isFocusable: false }),
      ...[0, 1, 2, 3, 4, 5].map((at) =>
        element(at + 2, 'option', {
          parent: 1,
          isTabStop: at === 0,
          state: { selected: 'true' },
          box: { x: (at % 3) * 20, y: Math.floor(at / 3) * 20, width: 20, height: 20 },
        }),
      ),
    ],
    onKey(key, page) {
      const to = { Home: 2, End: 7 }[key] ?? page.focus + (steps[key] ?? 0);
      if (to >= 2 && to <= 7) page.focus = to;
      for (const each of page.elements) each.isTabStop = each.id === page.focus;
    },
  });

  test.each([
    ['a row', { ArrowDown: 3, ArrowUp: -3, ...ACROSS }],
    ['an option', DOWN],
  ])('may move by %s with Up and Down', async (_, steps) => {
    expect((await audit(swatches(steps))).findings).toEqual([]);
  });

  test('must still move with them', async () => {
    expect((await audit(swatches(ACROSS))).errors).toEqual(['listbox-keys ArrowDown']);
  });
});
