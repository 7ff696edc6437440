import source from '../../../src/styles/tokens.css?raw';
import type { Theme } from '../../preview/settings.tsx';
import type { Rgb } from './contrast.ts';
import { mixesIn } from './pairs.ts';

/** Each token's first value in the style sheet, by its name without `--cw-`. */
export const TOKENS = new Map<string, string>();
for (const [, name = '', value = ''] of source.matchAll(/--cw-([\w-]+):\s*([^;]+);/g)) {
  if (!TOKENS.has(name)) TOKENS.set(name, value);
}

export const COLORS = [...TOKENS]
  .filter(([name, value]) => name.startsWith('color-') && CSS.supports('color', value))
  .map(([name]) => name.slice('color-'.length));

const styles = import.meta.glob<string>('/src/**/*.css', {
  eager: true,
  query: '?raw',
  import: 'default',
});

export const MIXES = mixesIn(Object.values(styles).join('\n'));

/** Paints a token and reads the pixel, so a mixed or overridden colour is reported as it is seen. */
export function paint(name: string, theme: Theme): Rgb {
  const probe = document.body.appendChild(document.createElement('canvas'));
  probe.dataset.theme = theme;
  probe.style.color = MIXES.get(name) ?? `var(--cw-color-${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();

  const brush = probe.getContext('2d', { willReadFrequently: true });
  if (!brush) throw new Error('This browser cannot draw on a canvas.');
  brush.fillStyle = color;
  brush.fillRect(0, 0, 1, 1);
  return [...brush.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}
