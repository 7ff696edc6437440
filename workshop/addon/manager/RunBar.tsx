import type { ReactElement } from 'react';
import { useStorybookApi } from 'storybook/internal/manager-api';
import { count } from '../../lib/text.ts';
import type { Activity, Scope } from '../protocol.ts';
import { ask } from './dev-server.ts';

const SCOPES: [Scope, string][] = [
  ['story', 'Check story'],
  ['component', 'Check component'],
  ['all', 'Check all'],
];

function inWords(activity: Activity): string {
  switch (activity.state) {
    case 'idle':
    case 'broken':
      return '';
    case 'running':
      return activity.total > 1
        ? `Checked ${activity.done} of ${activity.total} stories…`
        : 'Checking…';
    case 'stopped':
      return activity.total > 1
        ? `Stopped after ${activity.done} of ${activity.total} stories.`
        : 'Stopped.';
    case 'ended':
      return `Checked ${count(activity.total, 'story', 'stories')} in ${activity.seconds.toFixed(1)} s: ${activity.failed} failed.`;
  }
}

interface RunBarProps {
  storyId: string;
  activity: Activity;
  runsOnSave: boolean;
  onRunsOnSaveChange: (isOn: boolean) => void;
}

export function RunBar({
  storyId,
  activity,
  runsOnSave,
  onRunsOnSaveChange,
}: RunBarProps): ReactElement {
  const api = useStorybookApi();
  const isRunning = activity.state === 'running';
  return (
    <>
      <div className="row bar">
        {SCOPES.map(([scope, label]) => (
          <button
            key={scope}
            type="button"
            className="button"
            data-primary={scope === 'story' || undefined}
            onClick={() => ask(api, { type: 'run', scope, storyId })}
          >
            {label}
          </button>
        ))}
        <button
          type="button"
          className="button"
          aria-disabled={!isRunning}
          onClick={() => ask(api, { type: 'stop' })}
        >
          Stop
        </button>
        <label className="option">
          <input
            type="checkbox"
            checked={runsOnSave}
            onChange={(event) => onRunsOnSaveChange(event.target.checked)}
          />
          Check on save
        </label>
        <div className="row activity">
          {isRunning && (
            <progress
              aria-label="Stories checked"
              max={activity.total || 1}
              value={activity.total > 1 ? activity.done : undefined}
            />
          )}
          <p role="status" className="muted">
            {inWords(activity)}
          </p>
        </div>
      </div>
      {activity.state === 'broken' && (
        <p role="alert" className="notice message" data-tone="bad">
          {activity.message.trim()}
        </p>
      )}
    </>
  );
}
