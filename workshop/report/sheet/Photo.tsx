import type { ReactElement } from 'react';
import type { Image } from '../../review/model.ts';

export function Photo({ image, alt }: { image: Image; alt: string }): ReactElement {
  const { file, width, height } = image;
  return <img src={encodeURI(file)} alt={alt} width={width} height={height} loading="lazy" />;
}

/** A photo that opens at its real size. */
export function LinkedPhoto({ image, alt }: { image: Image; alt: string }): ReactElement {
  return (
    <a className="sheet-photo" href={encodeURI(image.file)} target="_blank" rel="noreferrer">
      <Photo image={image} alt={alt} />
    </a>
  );
}
