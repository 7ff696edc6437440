import type { ReactElement } from 'react';

interface ChoiceProps {
  label: string;
  /** Each is a value and its text. */
  options: string[][];
  value: string;
  onChange: (value: string) => void;
}

/** A filter of the report or of the contact sheet. */
export function Choice({ label, options, value, onChange }: ChoiceProps): ReactElement {
  return (
    <label>
      {label}
      <select className="field" value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
