import { describe, expect, test } from 'vitest';
import { builtFixtures } from '../fixtures/build.ts';
import { checkIn, configured } from '../fixtures/check.ts';
import { folderWith } from '../fixtures/folders.ts';

const storybook = builtFixtures('engine');
const check = (args, project = folderWith()) => checkIn(project, storybook, args);

describe('axe', () => {
  test('follows parameters.a11y, and says what did not count', async () => {
    const { errors, stories, said } = await check(['--only', 'Axe', '--checks', 'axe,layout']);
    expect(errors).toEqual({
      todo: ['hover-contrast'],
      off: [],
      'own-context': ['label'],
      'context-matches-nothing': [],
      'run-only': ['color-contrast', 'image-alt'],
      'plain-frame': ['button-name'],
    });
    expect(said).toMatch(/1 violation that axe found did not count.*a11yTodo/);
    const inFirstMode = stories.todo.findings.filter(
      ({ check, mode }) => check === 'axe' && mode === 'default',
    );
    expect(inFirstMode.map(({ rule, todo }) => [rule, todo])).toEqual([
      ['image-alt', true],
      ['aria-valid-attr-value', undefined],
    ]);
    for (const name of ['off', 'context-matches-nothing'])
      expect(stories[name].notChecked[0].reason).toContain('Axe did not run');
    const inForcedColors = stories['run-only'].findings.filter(
      ({ mode }) => mode === 'forced-colors',
    );
    expect(inForcedColors.map(({ rule }) => rule)).toEqual(['image-alt']);
  });

  test('a rule that the config turns off raises nothing, and is listed', async () => {
    const { errors, said } = await check(
      ['--only', 'axe--run-only', '--checks', 'axe'],
      configured({ rules: { 'image-alt': 'off' } }),
    );
    expect(errors).toEqual({ 'run-only': ['color-contrast'] });
    expect(said).toContain('turns these rules off: image-alt');
  });

  test('counts what is to do, with a11yTodo', async () => {
    const { errors } = await check(
      ['--only', 'axe--todo', '--checks', 'axe'],
      configured({ a11yTodo: 'error' }),
    );
    expect(errors).toEqual({ todo: ['image-alt'] });
  });
});
