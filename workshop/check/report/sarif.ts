// report.sarif, for code scanning and for editors.
import type { Location, Log, Result, Suppression } from 'sarif';
import { uniqueBy } from '../../lib/group-by.ts';
import { KNOWN_FILE } from '../records/known-file.ts';
import { locatedIn, type Located } from './located.ts';
import type { CheckReport } from './model.ts';

/** GitHub refuses a result with no line, so one that is about a whole file gets its first. */
function locationsOf({ file, line = 1 }: Located): Location[] | undefined {
  if (file === undefined) return undefined;
  const uri = file.toWellFormed().split('/').map(encodeURIComponent).join('/');
  return [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }];
}

function suppressionsOf({ waived, known }: Located): Suppression[] {
  if (waived) return [{ kind: 'inSource', justification: waived }];
  return known ? [{ kind: 'external', justification: `It is in ${KNOWN_FILE}.` }] : [];
}

function resultOf(located: Located): Result {
  return {
    ruleId: located.rule,
    level: located.severity,
    // In SARIF, brackets make a link and braces a placeholder.
    message: { text: located.message.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') },
    locations: locationsOf(located),
    suppressions: suppressionsOf(located),
  };
}

export function sarif(report: CheckReport): Log {
  const all = locatedIn(report);
  const rules = uniqueBy(all, ({ rule }) => rule).map(({ rule, help, helpUrl }) => ({
    id: rule,
    shortDescription: { text: help },
    helpUri: helpUrl,
  }));
  return {
    $schema:
      'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'component-workshop', rules } }, results: all.map(resultOf) }],
  };
}
