import { fn } from '@storybook/test';
import { describe, expect, onTestFinished, test } from 'vitest';
import { cdp, page, userEvent } from 'vitest/browser';
import { RecipeForm, Refusal } from '../../src/index.ts';
import { expectSent } from '../support/forms.ts';
import { holdNextCall, rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { clickRepeatedly } from '../support/real-input.ts';
import { recipeIn } from './driver.ts';
import { FLOUR, MILK, PANCAKES, SALT, SAVED } from './fixtures.ts';

const BLANK = { name: '', amount: '' };

function setUp(props = {}) {
  const saveData = fn();
  const shown = mount(<RecipeForm defaultValues={PANCAKES} saveData={saveData} {...props} />);
  return { ...shown, saveData, form: recipeIn(shown.canvas) };
}

async function usePhone() {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await page.viewport(320, 480);
}

function expectInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  expect(top).toBeGreaterThanOrEqual(0);
  expect(bottom).toBeLessThanOrEqual(innerHeight);
}

describe.for([
  ['Remove ingredient 1', [MILK, SALT]],
  ['Move ingredient 1 down', [MILK, FLOUR, SALT]],
  ['Add ingredient', [FLOUR, MILK, SALT, BLANK]],
])('%s acts once, and nothing is saved', ([name, rows]) => {
  test.for([
    ['a double click', (button) => clickRepeatedly([button], 2, 150)],
    [
      'a held Enter',
      (button) => {
        button.focus();
        return userEvent.keyboard('{Enter>10/}');
      },
    ],
    [
      'a held Space',
      (button) => {
        button.focus();
        return userEvent.keyboard('{Space>10/}');
      },
    ],
  ])('on %s', async ([, gesture]) => {
    const { form, saveData } = setUp();
    await gesture(form.button(name));
    await rendered();
    await form.lists(rows);
    await expectSent(saveData, []);
  });
});

test('a held Enter still makes new lines in the description', async () => {
  const { form } = setUp({ defaultValues: {} });
  form.field('Description').focus();
  await userEvent.keyboard('{Enter>3/}');
  await form.holds({ Description: '\n\n\n' });
});

describe('on a phone', () => {
  test('a failure comes into view, and so does a refused field with its message', async () => {
    await usePhone();
    const { canvas, form, saveData } = setUp();
    const save = async (error) => {
      const request = holdNextCall(saveData);
      form.field('Name').focus();
      await userEvent.keyboard('{Enter}');
      await request.reject(error);
    };
    await save(new Error('Down.'));
    expectInView(canvas.getByText('The recipe could not be saved. Try again.'));
    await save(new Refusal({ name: 'Taken.' }));
    expectInView(canvas.getByText('Name'));
    expectInView(canvas.getByText('Taken.'));
  });

  test("a script's save moves the page only if it fails", async () => {
    await usePhone();
    const { form, saveData } = setUp();
    form.field('Name').focus();
    document.forms[0].requestSubmit();
    await form.announces(SAVED);
    await rendered();
    expectInView(form.field('Name'));
    const request = holdNextCall(saveData);
    document.forms[0].requestSubmit();
    await request.reject();
    expectInView(form.status());
  });

  test('a row moved down by keyboard stays in view, and the limit comes into view', async () => {
    await usePhone();
    const ingredients = Array.from({ length: 8 }, () => MILK);
    const { form } = setUp({ defaultValues: { ingredients }, maxIngredients: 8 });
    form.button('Move ingredient 1 down').focus();
    for (let row = 2; row <= 8; row++) {
      await userEvent.keyboard('{Enter}');
      await form.focuses(`Move ingredient ${row} down`);
      expectInView(document.activeElement.closest('li'));
    }
    form.button('Add ingredient').focus({ preventScroll: true });
    await userEvent.keyboard('{Enter}');
    await form.announces('The limit of 8 ingredients is reached.');
    expectInView(form.status());
  });

  test('at 200% text, an ingredient field shows all of "Brown sugar"', async () => {
    await usePhone();
    document.documentElement.style.fontSize = '200%';
    onTestFinished(() => void document.documentElement.style.removeProperty('font-size'));
    const row = { name: 'Brown sugar', amount: '1 1/2 cups' };
    const { form } = setUp({ defaultValues: { ingredients: [row] } });
    for (const field of ['Ingredient 1 name', 'Ingredient 1 amount'].map(form.field)) {
      expect(field.scrollWidth).toBe(field.clientWidth);
    }
    const words = new Range();
    words.selectNodeContents(form.button('Add ingredient'));
    expect(words.getClientRects().length).toBeLessThanOrEqual(2);
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(320);
  });

  test('every control is at least 44 px each way for a finger', async () => {
    await usePhone();
    const touch = (enabled) => cdp().send('Emulation.setTouchEmulationEnabled', { enabled });
    onTestFinished(() => touch(false));
    await touch(true);
    await expect.poll(() => matchMedia('(pointer: coarse)').matches).toBe(true);
    const controls = [...setUp().container.querySelectorAll('input, textarea, button')];
    const sides = controls.flatMap(({ offsetWidth, offsetHeight }) => [offsetWidth, offsetHeight]);
    expect(Math.min(...sides)).toBe(44);
  });
});

test('three clicks on Remove at a steady pace remove three rows', async () => {
  const { form } = setUp({ defaultValues: { ingredients: [FLOUR, MILK, SALT, MILK] } });
  await clickRepeatedly([form.button('Remove ingredient 1')], 3, 350);
  await form.lists([MILK]);
});

test("a double click on the last row's Remove leaves focus on the row before it", async () => {
  const { form } = setUp();
  await clickRepeatedly([form.button('Remove ingredient 3')], 2, 150);
  await form.lists([FLOUR, MILK]);
  expect(form.button('Remove ingredient 2')).toHaveFocus();
});
