import type { Size } from './geometry.ts';

/** The window of a story that asks for none. */
export const DEFAULT_VIEWPORT: Size = { width: 900, height: 700 };

type Choices = Record<string, { styles?: { width: string; height: string } } | undefined>;

/** Storybook 8 has the first names of each pair, and later versions the second. */
export interface ViewportParameter {
  viewports?: Choices;
  options?: Choices;
  defaultViewport?: string;
  defaultOrientation?: string;
  disable?: boolean;
  disabled?: boolean;
}

export type ViewportGlobal = string | { value?: string; isRotated?: boolean };

/** Storybook's own, which it keeps outside the preview. */
const BUILT_IN: Choices = {
  mobile1: { styles: { width: '320px', height: '568px' } },
  mobile2: { styles: { width: '414px', height: '896px' } },
  tablet: { styles: { width: '834px', height: '1112px' } },
  desktop: { styles: { width: '1280px', height: '1024px' } },
};

function pixels(length: string, whole: number): number {
  const unit = /(%|pct|vw|vh)$/.test(length) ? whole / 100 : /em$/.test(length) ? 16 : 1;
  return Math.round(parseFloat(length) * unit) || whole;
}

/** The story's own size, or the name that it asks for where no size has that name. */
export function viewportOf(
  parameter: ViewportParameter = {},
  global: ViewportGlobal = {},
): Size | { unknown: string } {
  const chosen = typeof global === 'string' ? { value: global } : global;
  const name = [chosen.value, parameter.defaultViewport].find(
    (each) => each && each !== 'reset' && each !== 'responsive',
  );
  if (!name || parameter.disable || parameter.disabled) return DEFAULT_VIEWPORT;

  const [, width, height] = /^(\d+[a-z]*)-(\d+[a-z]*)$/.exec(name) ?? [];
  const named = { ...BUILT_IN, ...parameter.viewports, ...parameter.options }[name]?.styles;
  const styles = named ?? (width && height ? { width, height } : undefined);
  if (!styles) return { unknown: name };
  const size = {
    width: pixels(styles.width, DEFAULT_VIEWPORT.width),
    height: pixels(styles.height, DEFAULT_VIEWPORT.height),
  };
  const isRotated = chosen.isRotated || parameter.defaultOrientation === 'landscape';
  return isRotated ? { width: size.height, height: size.width } : size;
}
