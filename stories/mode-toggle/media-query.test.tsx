import { expect, onTestFinished, test, vi } from 'vitest';
import { ModeToggle } from '../../src/index.ts';
import { mount } from '../support/page.tsx';

function stubMatchMedia(matchMedia) {
  vi.stubGlobal('matchMedia', matchMedia);
  onTestFinished(() => void vi.unstubAllGlobals());
}

test("it is light in a test DOM with no matchMedia, as in its users' own tests", () => {
  stubMatchMedia(undefined);
  const { state, update } = mount(<ModeToggle />);
  expect(state()).toBe('light');
  update(null);
});

test('it stops listening to the system when it unmounts', () => {
  const listening = new Set();
  stubMatchMedia(() => ({
    addEventListener: (type) => listening.add(type),
    removeEventListener: (type) => listening.delete(type),
  }));
  const { update } = mount(<ModeToggle />);
  expect([...listening]).toEqual(['change']);
  update(null);
  expect([...listening]).toEqual([]);
});
