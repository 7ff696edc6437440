// What is gathered from the page for a finding, while the page still shows the fault.
import type { Box } from '../contract/geometry.ts';
import type { StyleQuestion } from '../page/inspect.ts';
import { shortened } from '../session/play-result.ts';
import type { Session } from '../session/session.ts';
import { lendLinkedSheets } from './linked-sheets.ts';
import type { Picture, TabStops } from './model/finding.ts';
import type { Fault } from './model/ledger.ts';

/** Photographs the page around some boxes. A close-up has little else in it. */
export type TakePicture = (
  session: Session,
  marks: Box[],
  framing?: 'close-up',
) => Promise<Picture | undefined>;

export type Evidence = Pick<
  Fault,
  | 'selector'
  | 'source'
  | 'usedAt'
  | 'sourceKey'
  | 'shape'
  | 'styles'
  | 'picture'
  | 'pictureWithoutFocus'
>;

/** The element at fault: its number in the page, and its box. */
export interface Suspect extends Pick<Fault, 'rule' | 'message' | 'target'> {
  id?: number;
  box?: Box;
}

/** The rules whose cause can be looked for in the CSS. */
const STYLE_QUESTIONS: Record<string, StyleQuestion> = {
  'focus-ring-faint': 'ring',
  'focus-ring-missing': 'outline',
  'focus-ring-forced-colors': 'outline',
  'focus-contrast': 'contrast',
  'hover-contrast': 'contrast',
  'color-contrast': 'contrast',
  'color-contrast-enhanced': 'contrast',
};

const isAboutRing = (rule: string): boolean =>
  rule.startsWith('focus-ring-') || rule === 'focus-transparent';

/** A ring is judged by what focus changes, so it is shown with and without. */
async function ringPictures(
  session: Session,
  id: number,
  box: Box,
  takePicture: TakePicture,
): Promise<Evidence> {
  await session.call('settle');
  const picture = await takePicture(session, [box], 'close-up');
  await session.focus(null);
  await session.call('settle');
  // A dialog may take focus straight back.
  const isResting = !(await session.call('hasFocus', id));
  const pictureWithoutFocus = isResting ? await takePicture(session, [box], 'close-up') : undefined;
  await session.focus(id);
  return { picture, pictureWithoutFocus };
}

/** A play may have caught other errors on its way, as `waitFor` does. */
async function lineThatThrew(session: Session, message: string): Promise<Evidence> {
  const thrown = await session.call('thrownInPlays');
  // The text was cut in the page, perhaps within a colour code or an address.
  const startOf = (text: string): string => shortened(text).slice(0, 80);
  return { source: thrown.findLast(({ text }) => message.includes(startOf(text)))?.source };
}

export async function gatherEvidence(
  session: Session,
  { rule, message, target, id, box }: Suspect,
  takePicture?: TakePicture,
): Promise<Evidence> {
  if (rule === 'play-failed') return lineThatThrew(session, message);
  if (id === undefined && target === undefined && !box) return {};
  const question = STYLE_QUESTIONS[rule] ?? null;
  // A ring that fades in has its colour only at the end.
  if (question === 'ring') await session.call('settle');
  if (question) await lendLinkedSheets(session);
  const inspected = await session.call('inspect', { id, target }, question);
  if (!box || !takePicture) return { ...inspected };
  if (id !== undefined && isAboutRing(rule) && (await session.call('hasFocus', id)))
    return { ...inspected, ...(await ringPictures(session, id, box, takePicture)) };
  return { ...inspected, picture: await takePicture(session, [box]) };
}

export async function gatherTabStops(
  session: Session,
  stops: Box[],
  takePicture?: TakePicture,
): Promise<TabStops | undefined> {
  const picture = await takePicture?.(session, stops);
  return picture && { ...picture, selectors: await session.call('selectorsAt', stops) };
}
