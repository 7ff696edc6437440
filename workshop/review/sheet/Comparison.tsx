import { useState, type ReactElement } from 'react';
import type { Box } from '../../contract/geometry.ts';
import { fullName, type ComparedPicture, type ImageFile } from '../model/review.ts';

export const VIEWS = ['Side by side', 'Slider', 'Difference'] as const;

export type ComparisonView = (typeof VIEWS)[number];

type Changed = Extract<ComparedPicture, { before: ImageFile }>;

interface PictureProps {
  image: ImageFile;
  alt: string;
  /** The width that fills the room. Pictures that share it are drawn at one scale. */
  scale: number;
  movingParts: Box[];
}

const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;

function Picture({ image, alt, scale, movingParts }: PictureProps): ReactElement {
  const { file, width, height } = image;
  return (
    <span className="frame" style={{ width: `min(${width}px, ${share(width, scale)})` }}>
      <img src={file} alt={alt} width={width} height={height} loading="lazy" />
      {movingParts.map((part, at) => (
        <span
          key={at}
          className="moving-part"
          style={{
            left: share(part.x, width),
            top: share(part.y, height),
            width: share(part.width, width),
            height: share(part.height, height),
          }}
        />
      ))}
    </span>
  );
}

/** A picture that opens at its real size. */
export function LinkedPicture(props: PictureProps): ReactElement {
  return (
    <a className="picture" href={props.image.file} target="_blank" rel="noreferrer">
      <Picture {...props} />
    </a>
  );
}

function Slider({ picture }: { picture: Changed }): ReactElement {
  const [percent, setPercent] = useState(50);
  const { width } = picture.difference;
  const layer = (image: ImageFile, label: string, clipPath: string): ReactElement => (
    <div style={{ clipPath }}>
      <Picture
        image={image}
        alt={`${label}: ${fullName(picture)}`}
        scale={width}
        movingParts={picture.movingParts}
      />
    </div>
  );
  return (
    <div className="slider" style={{ maxWidth: width }}>
      <p className="side muted">
        <span>Before</span> <span>After</span>
      </p>
      <div className="slider-layers">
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

export function Comparison({
  picture,
  view,
}: {
  picture: Changed;
  view: ComparisonView;
}): ReactElement {
  const scale = picture.difference.width;
  const side = (image: ImageFile, label: string): ReactElement => (
    <div style={{ maxWidth: scale }}>
      <p className="side muted">
        {label} · {image.width} × {image.height}
      </p>
      <LinkedPicture
        image={image}
        alt={`${label}: ${fullName(picture)}`}
        scale={scale}
        movingParts={picture.movingParts}
      />
    </div>
  );
  switch (view) {
    case 'Side by side':
      return (
        <div className="sides">
          {side(picture.before, 'Before')}
          {side(picture.image, 'After')}
        </div>
      );
    case 'Slider':
      return <Slider picture={picture} />;
    case 'Difference':
      return side(picture.difference, 'Difference');
  }
}

export function ViewChoice({
  view,
  onChange,
}: {
  view: ComparisonView;
  onChange: (view: ComparisonView) => void;
}): ReactElement {
  return (
    <div role="group" aria-label="View" className="views">
      {VIEWS.map((each) => (
        <button
          key={each}
          type="button"
          className="button"
          aria-pressed={each === view}
          onClick={() => onChange(each)}
        >
          {each}
        </button>
      ))}
    </div>
  );
}
