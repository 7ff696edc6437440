// Made-up results, for the tests of the reports.
import { pageAsStory } from '../../storybook/pages.ts';
import type { LedgerEntry } from '../model/ledger.ts';
import { blankResult, type Finding } from '../model/story-result.ts';
import { helpOfRulesIn } from './help.ts';
import type { CheckReport, ReportedStory } from './model.ts';
import { reportedStory } from './reported.ts';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=';
const PASSED: LedgerEntry = { result: 'passed', check: 'axe', mode: 'light' };
const PICTURE = { file: PIXEL, width: 100, height: 50, marks: [] };

export function faintRing(token = '--ring', change: Partial<Finding> = {}): Finding {
  return {
    check: 'focus',
    rule: 'focus-ring-faint',
    basis: 'wcag',
    severity: 'error',
    mode: 'dark',
    target: '<button> "Save"',
    selector: 'button.save',
    message: 'Its focus indicator has a contrast of 1.4:1.',
    steps: ['Tab', 'Tab'],
    styles: [
      {
        part: 'ring',
        rule: ':focus-visible',
        declaration: `outline: 2px solid var(${token})`,
        token: { name: token, value: '#ddd' },
      },
    ],
    picture: PICTURE,
    pictureWithoutFocus: PICTURE,
    ...change,
  };
}

export function plainFinding(rule: string, change: Partial<Finding> = {}): Finding {
  return {
    check: 'axe',
    rule,
    basis: 'advice',
    severity: 'error',
    mode: 'light',
    message: `About ${rule}.`,
    ...change,
  };
}

/** The component is the start of the id. */
export function storyWith(id: string, ...findings: Finding[]): ReportedStory {
  const [component = '', name = ''] = id.split('--');
  const story = { ...pageAsStory(id, ''), component, name, file: `./${component}.stories.js` };
  const result = { ...blankResult(story), ledger: [PASSED], findings };
  const modes = [{ name: 'light' }, { name: 'dark', globals: { theme: 'dark' } }];
  return reportedStory({ ...result, modes });
}

export function reportWith(...stories: ReportedStory[]): CheckReport {
  return {
    version: 1,
    outcome: stories.some(({ status }) => status === 'failed') ? 'findings' : 'passed',
    browser: 'chromium',
    checks: ['axe', 'focus'],
    modes: ['light', 'dark'],
    idleModes: [],
    flags: [],
    notes: [],
    refused: [],
    rules: helpOfRulesIn(stories),
    stories,
  };
}
