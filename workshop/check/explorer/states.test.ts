import { expect, test } from 'vitest';
import { PageSnapshot } from './page-snapshot.ts';
import { Exploration } from './states.ts';

const element = (id, role, more) => ({
  id,
  role,
  kind: role,
  name: '',
  parent: null,
  layer: null,
  state: {},
  ...more,
});

/** Enter on a button with this name shows an element. */
function showing(name, shown) {
  const opener = element(name, 'button', { id: 1, name });
  const pageOf = (elements) => new PageSnapshot({ elements, focus: 1, modal: null, inert: [] });
  const input = { kind: 'press', key: 'Enter' };
  return {
    path: [input],
    input,
    from: { page: pageOf([opener]) },
    page: pageOf([opener, shown]),
    shown: [shown],
    effects: [],
  };
}

const dialog = element(2, 'dialog', { layer: 2 });

function openersAfter(...steps) {
  const exploration = new Exploration();
  for (const step of steps) exploration.queue([step], exploration.states[0], 'light');
  return exploration.states.map(({ opener }) => opener.name);
}

test('the 101st state is refused, with advice', () => {
  const steps = Array.from({ length: 101 }, (_, at) => showing('Open', element(2, `kind ${at}`)));
  expect(openersAfter(...steps.slice(1))).toHaveLength(100);
  expect(() => openersAfter(...steps)).toThrow('Split it');
});

test('a dialog that opens another like itself is looked into once', () => {
  const steps = ['Open dialog 1', 'Open dialog 2', 'Help'].map((name) => showing(name, dialog));
  expect(openersAfter(...steps)).toEqual(['Open dialog 1', 'Help']);
});

test('a row like one that has been seen is no new state', () => {
  const steps = [showing('Add', element(2, 'textbox')), showing('Add more', element(3, 'textbox'))];
  expect(openersAfter(...steps, showing('Save', element(4, 'link')))).toEqual(['Add', 'Save']);
});

test('what a link leads to is no state of the story', () => {
  const step = { ...showing('Help', dialog), effects: [{ kind: 'navigation' }] };
  expect(openersAfter(step)).toEqual([]);
});
