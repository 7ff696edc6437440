import type { ReactElement, ReactNode } from 'react';
import { count } from '../../../lib/text.ts';
import { abridgedSteps, isAxes, splitMessage, type GroupedFinding } from '../grouped.ts';
import { basisOf, partOf, ruleText, styleText } from '../wording.ts';
import { Disclosure } from './Disclosure.tsx';
import { FindingPictures } from './Pictures.tsx';
import { Prose } from './Prose.tsx';
import { RuleExplanation } from './RuleExplanation.tsx';

export function Fact({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

function Basis({ finding }: { finding: GroupedFinding }): ReactElement {
  const { rule, checks, help, helpUrl } = finding;
  if (rule === 'not-checked') return <Fact name="Checks">{checks.join(', ')}</Fact>;
  const basis = basisOf(finding);
  return (
    <Fact name="Basis">
      {helpUrl?.startsWith('https://') ? (
        <a href={helpUrl} target="_blank" rel="noreferrer">
          {isAxes(finding) ? `${basis}, by axe’s ${rule}` : basis}
        </a>
      ) : (
        basis
      )}
      {!isAxes(finding) && (
        <span className="muted">
          {' · '}
          <Prose text={help} />
        </span>
      )}
    </Fact>
  );
}

interface FindingDetailsProps {
  finding: GroupedFinding;
  /** More facts. */
  children?: ReactNode;
}

/** All that is known of a finding. The report and the addon's panel both show it. */
export function FindingDetails({ finding, children }: FindingDetailsProps): ReactElement {
  const { message, selector, styles = [], steps = [], modes, waived } = finding;
  const { start, rest } = splitMessage(message);
  return (
    <div className="finding">
      <div className="finding-text">
        <p className="message">
          <Prose text={start} />
        </p>
        {rest !== '' && (
          <Disclosure summary={count(rest.split('\n').length, 'more line')}>
            <pre>{rest}</pre>
          </Disclosure>
        )}
        <dl className="facts">
          {waived && <Fact name="Waived">{waived}</Fact>}
          {steps.length > 0 && (
            <Fact name="Steps">
              <ol className="steps">
                {abridgedSteps(steps).map((step, at) => (
                  <li key={at}>
                    <kbd>{step}</kbd>
                  </li>
                ))}
              </ol>
            </Fact>
          )}
          {styles.map((source) => (
            <Fact key={source.part} name={partOf(source)}>
              <code>{styleText(source)}</code>
              {source.token && (
                <span className="muted">
                  , used by <code>{ruleText(source)}</code>
                </span>
              )}
              {source.file && <span className="muted">, loaded through {source.file}</span>}
            </Fact>
          ))}
          {selector && (
            <Fact name="Selector">
              <code>{selector}</code>
            </Fact>
          )}
          <Fact name={modes.length > 1 ? 'Modes' : 'Mode'}>{modes.join(', ')}</Fact>
          <Basis finding={finding} />
          {children}
        </dl>
        <RuleExplanation rule={finding.rule} />
      </div>
      <FindingPictures finding={finding} />
    </div>
  );
}
