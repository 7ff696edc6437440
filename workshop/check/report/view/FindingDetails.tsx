import type { ReactElement, ReactNode } from 'react';
import { elementSelector } from '../../../contract/selector.ts';
import type { SourceLine } from '../../../contract/source.ts';
import { count } from '../../../lib/text.ts';
import { abridgedSteps, isAxes, lineText, splitMessage, type GroupedFinding } from '../grouped.ts';
import { basisOf, partOf } from '../wording.ts';
import { Disclosure } from './Disclosure.tsx';
import { FindingPictures } from './Pictures.tsx';
import { Prose } from './Prose.tsx';
import { RuleExplanation } from './RuleExplanation.tsx';
import { StyleText } from './StyleText.tsx';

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
  /** Gives what stands after each of its lines. */
  actionFor?: (line: SourceLine) => ReactNode;
  /** More facts. */
  children?: ReactNode;
}

/** All that is known of a finding. The report and the addon's panel both show it. */
export function FindingDetails({
  finding,
  actionFor,
  children,
}: FindingDetailsProps): ReactElement {
  const { message, source, usedAt, styles = [], steps = [], modes, waived } = finding;
  const selector = elementSelector(finding);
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
          {source && (
            <Fact name="Source">
              <code>{lineText(source)}</code> {actionFor?.(source)}
            </Fact>
          )}
          {usedAt && (
            <Fact name="Used at">
              <code>{lineText(usedAt)}</code> {actionFor?.(usedAt)}
            </Fact>
          )}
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
          {styles.map((style) => (
            <Fact key={style.part} name={partOf(style)}>
              <StyleText source={style} />
              {style.file && <span className="muted">, loaded through {style.file}</span>}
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
