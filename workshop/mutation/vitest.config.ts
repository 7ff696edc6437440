import { defineConfig } from 'vitest/config';
import { browserProject, unitProject } from '../checks/projects.ts';

const { unit, browser }: Record<'unit' | 'browser', string[]> = JSON.parse(
  process.env.MUTATION_TESTS ?? '',
);

export default defineConfig({
  test: {
    projects: [
      unitProject(unit),
      ...(browser.length > 0 ? [browserProject(browser, 'plays')] : []),
    ],
  },
});
