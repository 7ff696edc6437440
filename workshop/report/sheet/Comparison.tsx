import { useState, type ReactElement } from 'react';
import { assertNever } from '../../../src/core/assert-never.ts';
import { fullName, type Image, type Picture } from '../../review/model.ts';
import { LinkedPhoto, Photo } from './Photo.tsx';

export const VIEWS = ['Side by side', 'Slider', 'Difference'] as const;

export type View = (typeof VIEWS)[number];

type Changed = Extract<Picture, { status: 'changed' }>;

function Slider({ picture }: { picture: Changed }): ReactElement {
  const [percent, setPercent] = useState(50);
  const { width } = picture.difference;
  const layer = (image: Image, label: string, clipPath: string): ReactElement => (
    <div style={{ clipPath }}>
      <div style={{ width: `${(100 * image.width) / width}%` }}>
        <Photo image={image} alt={`${label}: ${fullName(picture)}`} />
      </div>
    </div>
  );
  return (
    <div className="sheet-slider" style={{ maxWidth: width }}>
      <p className="sheet-side">
        <span>Before</span> <span>After</span>
      </p>
      <div className="sheet-slider-layers">
        {layer(picture.before, 'Before', `inset(0 ${100 - percent}% 0 0)`)}
        {layer(picture.image, 'After', `inset(0 0 0 ${percent}%)`)}
        <input
          type="range"
          aria-label="Divide before and after"
          aria-valuetext={`${percent}% before`}
          value={percent}
          onChange={(event) => setPercent(event.target.valueAsNumber)}
        />
      </div>
    </div>
  );
}

export function Comparison({ picture, view }: { picture: Changed; view: View }): ReactElement {
  const side = (image: Image, label: string): ReactElement => (
    <div>
      <p className="sheet-side">
        {label} · {image.width} × {image.cutFrom ?? image.height}
      </p>
      <LinkedPhoto image={image} alt={`${label}: ${fullName(picture)}`} />
    </div>
  );
  switch (view) {
    case 'Side by side':
      return (
        <div className="sheet-sides">
          {side(picture.before, 'Before')}
          {side(picture.image, 'After')}
        </div>
      );
    case 'Slider':
      return <Slider picture={picture} />;
    case 'Difference':
      return <div className="sheet-sides">{side(picture.difference, 'Difference')}</div>;
    default:
      return assertNever(view);
  }
}

interface ViewChoiceProps {
  view: View;
  onChange: (view: View) => void;
}

export function ViewChoice({ view, onChange }: ViewChoiceProps): ReactElement {
  return (
    <div role="group" aria-label="View" className="sheet-views">
      {VIEWS.map((each) => (
        <button
          key={each}
          type="button"
          className="cw-button sheet-small"
          aria-pressed={each === view}
          onClick={() => onChange(each)}
        >
          {each}
        </button>
      ))}
    </div>
  );
}
