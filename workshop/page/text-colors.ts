import { ENOUGH_CONTRAST, contrast } from '../contract/contrast.ts';
import { ancestry, descendants, ownText, styleOf } from './dom.ts';
import { elementOf } from './ids.ts';
import { settle } from './settle.ts';

let pixel: OffscreenCanvasRenderingContext2D | null;

/** The colour that results when these are painted over white, in order. */
function painted(colors: string[]): number {
  pixel ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!pixel) return 0;
  for (const color of ['white', ...colors]) {
    pixel.fillStyle = color;
    pixel.fillRect(0, 0, 1, 1);
  }
  return new DataView(pixel.getImageData(0, 0, 1, 1).data.buffer).getUint32(0);
}

function isPlainlyLegible(text: Element): boolean {
  const styles = ancestry(text).map(styleOf).toReversed();
  if (styles.some((each) => each.opacity !== '1' || each.backgroundImage !== 'none')) return false;
  const behind = styles.map(({ backgroundColor }) => backgroundColor);
  return contrast(painted(behind), painted([...behind, styleOf(text).color])) >= ENOUGH_CONTRAST;
}

const textsIn = (element: Element): Element[] => [element, ...descendants(element)].filter(ownText);

export const isLegible = (element: Element): boolean => textsIn(element).every(isPlainlyLegible);

export interface TextColors {
  /** All that decides the contrast of the text. Empty if there is no text. */
  key: string;
  /** It is in solid colours of enough contrast, so there is no need to ask axe. */
  isLegible: boolean;
}

export async function textColors(id: number): Promise<TextColors> {
  await settle();
  const element = elementOf(id);
  const texts = element ? textsIn(element) : [];
  const key = [...new Set(texts.slice(0, 5).flatMap(ancestry))]
    .map(styleOf)
    .map(({ color, backgroundColor, opacity }) => color + backgroundColor + opacity)
    .join();
  return { key, isLegible: texts.every(isPlainlyLegible) };
}
