import type { AxeResults } from 'axe-core';
import { applyTheme, type Theme } from '../../tools/preview/settings.tsx';
import type { Story } from './story.ts';

function assertNoViolations({ violations }: AxeResults, theme: Theme): void {
  const lines = violations.flatMap(({ id, help, nodes }) =>
    nodes.map((node) => `${id}: ${help}\n  ${node.html}\n  ${node.failureSummary}`),
  );
  if (lines.length > 0) throw new Error(`Axe fails in the ${theme} theme.\n${lines.join('\n')}`);
}

function assertThemeApplied(canvas: HTMLElement, theme: Theme): void {
  const scheme = getComputedStyle(canvas.firstElementChild ?? canvas).colorScheme;
  const [red = 0] = getComputedStyle(document.body).backgroundColor.match(/\d+/g) ?? [];
  if (scheme !== theme || Number(red) < 128 !== (theme === 'dark')) {
    throw new Error(`The ${theme} theme was not applied, so axe would prove nothing about it.`);
  }
}

function isAxeResults(result: unknown): result is AxeResults {
  return typeof result === 'object' && result !== null && 'violations' in result;
}

/** A portable story only files the addon's report, and throws for neither a bad nor a missing one. */
function addonResults(story: Story): AxeResults {
  const result = story.reporting.reports.findLast(({ type }) => type === 'a11y')?.result;
  if (isAxeResults(result)) return result;
  throw new Error('There is no axe report. Remove whatever turns the a11y addon off or breaks it.');
}

/** Reads the addon's report for the story's own theme, then runs the same rules in the other. */
export async function checkAccessibility(story: Story, canvas: HTMLElement): Promise<void> {
  const [own, other]: [Theme, Theme] =
    story.globals.theme === 'dark' ? ['dark', 'light'] : ['light', 'dark'];
  assertThemeApplied(canvas, own);
  assertNoViolations(addonResults(story), own);

  applyTheme(other);
  assertThemeApplied(canvas, other);
  // The addon has loaded axe by now, and left it configured.
  const { default: axe } = await import('axe-core');
  assertNoViolations(await axe.run(canvas, { resultTypes: ['violations'] }), other);
  applyTheme(own);
}
