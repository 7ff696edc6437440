// Input in the form that WebDriver and WebDriver BiDi share.
import type { Point } from '../../contract/geometry.ts';

export interface InputSource {
  type: 'key' | 'pointer';
  id: string;
  actions: object[];
}

const F_KEYS = Array.from({ length: 12 }, (_, at) => [
  `F${at + 1}`,
  String.fromCharCode(0xe031 + at),
]);

const KEYS: Record<string, string | undefined> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Pause: '\uE00B',
  Escape: '\uE00C',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Meta: '\uE03D',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  ControlOrMeta: process.platform === 'darwin' ? '\uE03D' : '\uE009',
  ...Object.fromEntries(F_KEYS),
};

const valueOf = (name: string): string =>
  KEYS[name] ?? name.replace(/^(?:Key|Digit)(.)$/, (_, key: string) => key.toLowerCase());

const valuesOf = (chord: string): string[] => chord.split(/(?<=.)\+/).map(valueOf);

export const canPress = (chord: string): boolean =>
  valuesOf(chord).every((value) => [...value].length === 1);

/** A key or a chord, in Playwright's names. */
export function keyActions(chord: string): InputSource[] {
  if (!canPress(chord)) throw new Error(`WebDriver has no key "${chord}".`);
  const values = valuesOf(chord);
  const actions = [
    ...values.map((value) => ({ type: 'keyDown', value })),
    ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
  ];
  return [{ type: 'key', id: 'keyboard', actions }];
}

/** The pointer cannot leave the window, so a point outside it becomes its corner. */
export function pointerActions({ x, y }: Point, isClick: boolean): InputSource[] {
  const move = {
    type: 'pointerMove',
    x: Math.max(0, Math.floor(x)),
    y: Math.max(0, Math.floor(y)),
    duration: 0,
  };
  const press = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  return [{ type: 'pointer', id: 'mouse', actions: isClick ? [move, ...press] : [move] }];
}
