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
  if (activity.state === 'idle' || activity.state === 'broken') return '';
  const { subject, done, total } = activity;
  const stories = count(total, 'story', 'stories') + (subject ? ` in ${subject}` : '');
  switch (activity.state) {
    case 'running':
      if (total > 1) return `Checked ${done} of ${stories}…`;
      return subject ? `Checking ${subject}…` : 'Checking…';
    case 'stopped':
      if (total > 1) return `Stopped after ${done} of ${stories}.`;
      return subject ? `Stopped checking ${subject}.` : 'Stopped.';
    case 'ended': {
      const time = `${activity.seconds.toFixed(1)} s`;
      if (total === 1 && subject)
        return `Checked ${subject} in ${time}${activity.failed > 0 ? ': it failed' : ''}.`;
      return `Checked ${stories} ${subject ? `(${time})` : `in ${time}`}: ${activity.failed} failed.`;
    }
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
