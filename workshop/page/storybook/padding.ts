import { settle } from '../settle.ts';

const NO_PADDING = `
  body.sb-main-padded, body.sb-main-centered #storybook-root { padding-inline: 0 !important }`;

let sheet: CSSStyleSheet | undefined;

/** Storybook pads a story by 16 px on each side, which leaves it 288 of a window's 320 px. */
export async function showStorybookPadding(isShown: boolean): Promise<void> {
  sheet ??= new CSSStyleSheet();
  sheet.replaceSync(isShown ? '' : NO_PADDING);
  if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
  await settle();
}
