// Runs inside the Storybook preview, where the camera calls it as `window.reviewStage`.
import {
  CANVAS,
  playStory,
  preparePreview,
  type Outcome,
} from '../../../tools/preview/play-story.ts';
import { controlsIn, kindOf, middleOf, type ControlKind } from './controls.ts';
import './still.css';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** What a mode imposes. Anything left out stays as the story itself has it. */
export interface Look {
  theme?: string;
  direction?: string;
}

/** Room around a control for its focus ring and its label. */
const MARGIN = 32;

let ownLook: Look = {};
const firstOfKind = new Map<string, HTMLElement>();

function canvas(): HTMLElement {
  const element = document.querySelector<HTMLElement>(CANVAS);
  if (!element) throw new Error('The story left the page before it could be photographed.');
  return element;
}

function control(key: string): HTMLElement {
  const element = firstOfKind.get(key);
  if (!element?.isConnected) throw new Error(`A control (${key}) left the page when focus moved.`);
  return element;
}

export function prepare(): Promise<void> {
  return preparePreview(window);
}

export async function play(storyId: string): Promise<Outcome> {
  const outcome = await playStory(window, storyId);
  if (!outcome.ok) return outcome;
  ownLook = { theme: document.documentElement.dataset.theme, direction: canvas().dir };
  await Promise.allSettled([...document.images].map((image) => image.decode()));
  return outcome;
}

/** Restyles the story where it stands, and measures it with anything that spills out of it. */
export async function dress(look: Look): Promise<Box> {
  const { theme, direction = 'ltr' } = { ...ownLook, ...look };
  document.documentElement.dataset.theme = theme;
  canvas().dir = direction;
  scrollTo(0, 0);
  await document.fonts.ready;
  return { x: 0, y: 0, width: canvas().scrollWidth, height: canvas().scrollHeight };
}

export function controlKinds(): ControlKind[] {
  firstOfKind.clear();
  for (const element of controlsIn(canvas())) {
    const { key } = kindOf(element);
    if (!firstOfKind.has(key)) firstOfKind.set(key, element);
  }
  return [...firstOfKind.values()].map(kindOf);
}

/** Takes focus away, so that hover is seen alone, and says where to point. */
export function aimAt(key: string): { x: number; y: number } {
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  return middleOf(control(key));
}

export function focus(key: string): void {
  control(key).focus({ preventScroll: true });
}

/** The strip of the canvas that holds a control. */
export function around(key: string): Box {
  const { top, bottom } = control(key).getBoundingClientRect();
  const y = Math.max(0, Math.floor(top) - MARGIN);
  const end = Math.min(canvas().scrollHeight, innerHeight, Math.ceil(bottom) + MARGIN);
  return { x: 0, y, width: canvas().scrollWidth, height: end - y };
}
