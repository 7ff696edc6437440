import { describe, expect, test } from 'vitest';
import { builtFixtures } from '../../fixtures/build.ts';
import { checkIn, configured } from '../../fixtures/check.ts';
import { folderWith } from '../../fixtures/folders.ts';

const storybook = await builtFixtures('engine');
const check = (args, project = folderWith()) => checkIn(project, storybook, args);

describe('axe', () => {
  test('follows parameters.a11y, and says what did not count', async () => {
    const { errors, stories, said } = await check(['--only', 'Axe', '--checks', 'axe,layout']);
    expect(errors).toEqual({
      todo: ['hover-contrast'],
      'project-todo': ['image-alt'],
      'small-targets': [],
      off: [],
      'own-context': ['label'],
      'context-matches-nothing': ['check-broken'],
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
    expect(stories.off.notChecked[0].reason).toContain('Axe did not run');
    expect(stories['context-matches-nothing'].findings[0].message).toContain('Axe did not run');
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

  test.each([
    ['error', ['image-alt']],
    ['note', []],
  ])('a11yTodo of %s holds for every todo', async (a11yTodo, rules) => {
    const args = ['--only', 'axe--todo', '--only', 'axe--project-todo', '--checks', 'axe'];
    const { errors } = await check(args, configured({ a11yTodo }));
    expect(errors).toEqual({ todo: rules, 'project-todo': rules });
  });

  test('a rule that axe leaves off can be turned on, and is listed', async () => {
    const { errors, said } = await check(
      ['--only', 'axe--small-targets', '--checks', 'axe'],
      configured({ rules: { 'target-size': 'error' } }),
    );
    expect(errors).toEqual({ 'small-targets': ['target-size'] });
    expect(said).toContain('which axe leaves off: target-size');
  });

  test('a story that it could not run on cannot be accepted as known', async () => {
    const args = ['--only', 'axe--context-matches-nothing', '--accept-known'];
    expect((await check(args)).code).toBe(1);
  });
});
