import { createContext, useContext, type ReactElement } from 'react';
import type { RuleHelp } from '../../model/rule.ts';
import { Disclosure } from './Disclosure.tsx';
import { Prose } from './Prose.tsx';

/** By the rule's id. Axe's rules have their help on axe's own site. */
export const RuleHelpContext = createContext<Partial<Record<string, RuleHelp>>>({});

function DiffLine({ line }: { line: string }): ReactElement {
  if (line.startsWith('-')) return <del>{line}</del>;
  if (line.startsWith('+')) return <ins>{line}</ins>;
  return <span>{line || ' '}</span>;
}

export function RuleExplanation({ rule }: { rule: string }): ReactElement | null {
  const help = useContext(RuleHelpContext)[rule];
  if (!help || rule === 'not-checked') return null;
  return (
    <Disclosure summary="Why it matters, with an example">
      <div className="explanation">
        <p>
          <Prose text={help.why} />
        </p>
        <p>
          <Prose text={help.fix} />
        </p>
        <p className="muted">This fails with the lines marked −, and passes with those marked +.</p>
        <pre>
          {help.example.diff.split('\n').map((line, at) => (
            <DiffLine key={at} line={line} />
          ))}
        </pre>
      </div>
    </Disclosure>
  );
}
