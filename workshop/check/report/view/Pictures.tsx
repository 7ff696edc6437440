import type { CSSProperties, ReactElement } from 'react';
import type { Box } from '../../../contract/geometry.ts';
import type { Finding, Picture } from '../../model/finding.ts';
import { Enlargeable } from './Enlargeable.tsx';

/** A ring is a pixel or two wide. */
const CLOSE_UP_ZOOM = 2;

function placeOn({ width, height }: Picture, mark: Box): CSSProperties {
  const percent = (length: number, whole: number): string => `${(100 * length) / whole}%`;
  return {
    left: percent(mark.x, width),
    top: percent(mark.y, height),
    width: percent(mark.width, width),
    height: percent(mark.height, height),
  };
}

interface MarkedPictureProps {
  picture: Picture;
  alt: string;
  isNumbered?: boolean;
}

export function MarkedPicture({
  picture,
  alt,
  isNumbered = false,
}: MarkedPictureProps): ReactElement {
  const { file, width, height, marks } = picture;
  return (
    <Enlargeable name={alt} width={width}>
      <img src={file} alt={alt} width={width} height={height} loading="lazy" />
      {marks.map((mark, at) => (
        <span
          key={at}
          className={isNumbered ? 'stop' : 'mark'}
          style={placeOn(picture, mark)}
          aria-hidden
        >
          {isNumbered && <b>{at + 1}</b>}
        </span>
      ))}
    </Enlargeable>
  );
}

function CloseUp({
  picture,
  caption,
  subject,
}: {
  picture: Picture;
  caption: string;
  subject: string;
}): ReactElement {
  const { file, width, height } = picture;
  return (
    <figure>
      <Enlargeable name={`${caption}: ${subject}`} width={width * CLOSE_UP_ZOOM}>
        <img
          src={file}
          alt={subject}
          width={width * CLOSE_UP_ZOOM}
          height={height * CLOSE_UP_ZOOM}
          loading="lazy"
        />
      </Enlargeable>
      <figcaption className="muted">{caption}</figcaption>
    </figure>
  );
}

export function FindingPictures({ finding }: { finding: Finding }): ReactElement | null {
  const { picture, pictureWithoutFocus, target = 'the element' } = finding;
  if (!picture) return null;
  if (!pictureWithoutFocus)
    return <MarkedPicture picture={picture} alt={`The story, with ${target} marked`} />;
  return (
    <div className="close-ups">
      <CloseUp picture={picture} caption="With focus" subject={target} />
      <CloseUp picture={pictureWithoutFocus} caption="Without focus" subject={target} />
    </div>
  );
}
