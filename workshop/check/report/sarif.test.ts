import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import Ajv from 'ajv-draft-04';
import { expect, test } from 'vitest';
import { annotationsFor } from '../../cli/annotations.ts';
import { faintRing, plainFinding, reportWith, storyWith } from './fixtures.ts';
import { sarif } from './sarif.ts';

const source = { file: 'src/a, b.tsx', line: 7 };
const unnamed = plainFinding('button-name', { source, sourceKey: 'k', message: '100%\n::stop' });
const REPORT = {
  ...reportWith(
    storyWith('tag--a', unnamed, faintRing()),
    storyWith('lamp--a', unnamed, plainFinding('label', { severity: 'note', known: true })),
  ),
  projectFolder: 'web',
  unseen: [{ ...source, line: 9, component: 'Tag', condition: 'when `a[0]`', severity: 'note' }],
};

test('report.sarif is valid, and has one result for each line to change', () => {
  const log = JSON.parse(JSON.stringify(sarif(REPORT)));
  const ajv = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false });
  ajv.validate(schema, log);
  expect(ajv.errors).toBeNull();
  const results = log.runs[0].results.map(({ ruleId, level, locations, suppressions }) => {
    const { artifactLocation, region } = locations[0].physicalLocation;
    return [ruleId, level, artifactLocation.uri, region.startLine, suppressions.length];
  });
  expect(results).toEqual([
    ['button-name', 'error', 'web/src/a%2C%20b.tsx', 7, 0],
    ['focus-ring-faint', 'error', 'web/tag.stories.js', 1, 0],
    ['label', 'note', 'web/lamp.stories.js', 1, 1],
    ['unseen-state', 'note', 'web/src/a%2C%20b.tsx', 9, 0],
  ]);
});

test('each error is one annotation, whose text gives no other order', () => {
  expect(annotationsFor(REPORT)).toEqual([
    '::error file=web/src/a%2C b.tsx,line=7,title=button-name::100%25%0A: :stop%0AIn tag--a and 1 more story.',
    expect.stringMatching(/^::error file=web\/tag\.stories\.js,title=focus-ring-faint::/),
  ]);
});
