/** Every way in which a story is photographed, in the order shown, with its caption. */
export const MODES = {
  light: 'Light',
  dark: 'Dark',
  narrow: '320 px',
  rtl: 'Right to left',
  'forced-colors': 'Forced colours',
  hover: 'Hover',
  focus: 'Keyboard focus',
} as const;

export type Mode = keyof typeof MODES;

export interface StoryName {
  storyId: string;
  component: string;
  story: string;
}

/** What a picture is of. */
export interface Subject extends StoryName {
  /** The same from run to run, and safe as a file name. */
  id: string;
  state: string;
  mode: Mode;
  /** The kind of control, in the modes `hover` and `focus`. */
  control?: string;
}

export interface Size {
  width: number;
  height: number;
  /** The story's full height, where the picture shows only the top of it. */
  cutFrom?: number;
}

export interface Failure extends StoryName {
  error: string;
}

/** A picture as it is taken. The PNG is in base64, as the browser sends it and the cache keeps it. */
export interface Shot {
  subject: Subject;
  size: Size;
  png: string;
}

/** All that came of photographing one component. */
export interface Roll {
  shots: Shot[];
  failures: Failure[];
}

export interface Image extends Size {
  /** Relative to the review folder. */
  file: string;
  hash: string;
}

export type Picture = Subject &
  (
    | { status: 'changed'; image: Image; before: Image; difference: Image; pixels: number }
    | { status: 'added' | 'removed' | 'unchanged' | 'uncompared'; image: Image }
  );

export type Status = Picture['status'];

export interface Base {
  ref: string;
  commit: string;
}

/** What the contact sheet shows. */
export interface Review {
  base: Base | null;
  pictures: Picture[];
  failures: Failure[];
}

export const DIFFERENCES = ['changed', 'added', 'removed'] as const satisfies Status[];

export function differs({ status }: Picture): boolean {
  return DIFFERENCES.some((each) => each === status);
}

export function caption({ mode, control }: Subject): string {
  return control ? `${MODES[mode]}: ${control}` : MODES[mode];
}

export function fullName(subject: Subject): string {
  return `${subject.component}, ${subject.story}, ${caption(subject)}`;
}

export function count(amount: number, one: string, many = `${one}s`): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`;
}
