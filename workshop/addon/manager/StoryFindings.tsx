import { useMemo, useState, type MouseEvent, type ReactElement } from 'react';
import { useStorybookApi } from 'storybook/internal/manager-api';
import { elementSelector } from '../../contract/selector.ts';
import { groupBy } from '../../lib/group-by.ts';
import type { Mode, ReportedStory } from '../../node.ts';
import { grouped, kindOf, type GroupedFinding } from '../../check/report/grouped.ts';
import { beyondToolbar } from '../../check/report/links.ts';
import { Disclosure } from '../../check/report/view/Disclosure.tsx';
import { Fact, FindingDetails } from '../../check/report/view/FindingDetails.tsx';
import { FindingTitle } from '../../check/report/view/FindingTitle.tsx';
import { KindBadge } from '../../check/report/view/KindBadge.tsx';
import { Prose } from '../../check/report/view/Prose.tsx';
import { basisOf } from '../../check/report/wording.ts';
import { OpenInEditor } from './OpenInEditor.tsx';
import { switchToMode, viewportFor } from './toolbar.ts';
import { useCanvasMarks } from './use-canvas-marks.ts';

interface ChosenFindingProps {
  storyId: string;
  finding: GroupedFinding;
  mode?: Mode;
}

function ChosenFinding({ storyId, finding, mode }: ChosenFindingProps): ReactElement {
  const api = useStorybookApi();
  const { steps = [] } = finding;
  const selector = elementSelector(finding);
  const selectors = useMemo(() => (selector ? [selector] : []), [selector]);
  const isMissing = useCanvasMarks(selectors, 'outline') > 0;
  const advice = mode && beyondToolbar(mode, (width) => viewportFor(api, width) !== undefined);
  const playAgain = ({ currentTarget }: MouseEvent): void => {
    // This button goes once the element is back, so focus moves to the finding's own.
    currentTarget.closest('li')?.querySelector('button')?.focus();
    api.emit('forceRemount', { storyId });
  };
  return (
    <>
      {isMissing && (
        <p className="notice row missing">
          The element is not in the canvas now, so it is not outlined.
          {steps.length > 0 && ' Follow the steps there, and it will be.'}
          <button type="button" className="button" onClick={playAgain}>
            Play the story again
          </button>
        </p>
      )}
      <FindingDetails finding={finding} actionFor={(line) => <OpenInEditor {...line} />}>
        {advice && (
          <Fact name="Canvas">
            <Prose text={advice} />
          </Fact>
        )}
      </FindingDetails>
    </>
  );
}

/** It outlasts a new run, so that the finding stays open while it is being fixed. */
const keyOf = (finding: GroupedFinding): string =>
  [kindOf(finding), finding.rule, elementSelector(finding) ?? finding.target, finding.mode].join();

export function StoryFindings({ story }: { story: ReportedStory }): ReactElement | null {
  const api = useStorybookApi();
  const [chosen, setChosen] = useState<string>();
  const rows = [...groupBy(grouped(story.findings), keyOf)].flatMap(([key, own]) =>
    own.map((finding, at) => ({ key: `${key} ${at}`, finding })),
  );
  if (rows.length === 0) return null;

  const item = ({ key, finding }: (typeof rows)[number]): ReactElement => {
    const mode = story.modes.find(({ name }) => name === finding.mode);
    const isChosen = key === chosen;
    const choose = (): void => {
      setChosen(isChosen ? undefined : key);
      if (mode && !isChosen) switchToMode(api, mode);
    };
    return (
      <li key={key}>
        <button
          type="button"
          className="choice"
          aria-expanded={isChosen}
          // A menu in the canvas would close if the click took focus from it.
          onMouseDown={(event) => event.preventDefault()}
          onClick={choose}
        >
          <span>
            <FindingTitle finding={finding} />
          </span>{' '}
          <span className="muted">
            {finding.rule !== 'not-checked' && `${basisOf(finding)} · `}
            {finding.modes.join(', ')}
          </span>
        </button>
        {isChosen && <ChosenFinding storyId={story.id} finding={finding} mode={mode} />}
      </li>
    );
  };

  // Each kind of note is said once, with its count.
  const groups = groupBy(rows, ({ key, finding }) =>
    kindOf(finding) === 'note' ? finding.rule : key,
  );
  return (
    <ul className="findings" aria-label="Findings">
      {[...groups].map(([name, own]) =>
        own.length === 1 ? (
          item(own[0])
        ) : (
          <li key={name}>
            <Disclosure
              summary={
                <>
                  <KindBadge kind="note" /> <b>{name}</b>{' '}
                  <span className="muted">{own.length} times</span>
                </>
              }
            >
              <ul className="findings">{own.map(item)}</ul>
            </Disclosure>
          </li>
        ),
      )}
    </ul>
  );
}
