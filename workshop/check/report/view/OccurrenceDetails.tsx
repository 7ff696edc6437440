import { useState, type ReactElement } from 'react';
import type { Occurrence } from '../causes.ts';
import { beyondToolbar, rerunCommand, storyLink } from '../links.ts';
import { fileOf } from '../wording.ts';
import { Fact, FindingDetails } from './FindingDetails.tsx';
import { Prose } from './Prose.tsx';
import { useReport } from './report-context.ts';

function Command({ text }: { text: string }): ReactElement {
  const [said, setSaid] = useState('');
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setSaid('Copied.');
    } catch {
      setSaid('The browser refused. Select the command, and copy it.');
    }
  };
  return (
    <>
      <code className="command">{text}</code>{' '}
      <button type="button" className="button small" onClick={copy}>
        Copy<span className="visually-hidden"> the command</span>
      </button>{' '}
      <span role="status" className="muted">
        {said}
      </span>
    </>
  );
}

/** A finding, with the ways back to its story. */
export function OccurrenceDetails({ story, finding }: Occurrence): ReactElement {
  const { report, storybook, mode: filtered } = useReport();
  const modeName = filtered || finding.mode;
  const mode = story.modes.find(({ name }) => name === modeName);
  const link = storyLink(storybook, story, mode);
  const advice = mode && beyondToolbar(mode);
  return (
    <FindingDetails finding={finding}>
      <Fact name="Stories file">
        <code>{fileOf(story)}</code>
      </Fact>
      {link && (
        <Fact name="Story">
          <a href={link} target="_blank" rel="noreferrer">
            Open in Storybook{mode && ` (${mode.label ?? mode.name})`}
          </a>
          {advice && (
            <span className="muted">
              {' · '}
              <Prose text={advice} />
            </span>
          )}
        </Fact>
      )}
      <Fact name="Run again">
        <Command text={rerunCommand(report, { story, finding })} />
      </Fact>
    </FindingDetails>
  );
}
