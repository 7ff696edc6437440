import axe from 'axe-core';
import type { Frame } from 'playwright';
import type { StorybookWindow } from './window.ts';

export async function violations(preview: Frame): Promise<string[]> {
  await preview.evaluate(axe.source);
  const results: axe.AxeResults = await preview.evaluate('axe.run("main.docs")');
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export async function overflowAt320({ page, preview }: StorybookWindow): Promise<number> {
  await page.setViewportSize({ width: 320, height: 720 });
  await preview.waitForFunction(() => innerWidth === 320);
  return preview.evaluate(() => document.documentElement.scrollWidth - innerWidth);
}

/** The messages of the tiles that are not wholly inside their picture. */
export function messagesOutOfView(preview: Frame): Promise<string[]> {
  const messages = preview.locator('.docs-copy :is([role=status], [role=alert]):not(:empty)');
  return messages.evaluateAll((all) =>
    all.flatMap((message) => {
      const { top, bottom } = message.getBoundingClientRect();
      let isCut = !message.checkVisibility();
      for (
        let each = message.parentElement;
        each && !each.matches('main');
        each = each.parentElement
      ) {
        const box = each.getBoundingClientRect();
        const { overflow, contain } = getComputedStyle(each);
        const clips = overflow !== 'visible' || contain !== 'none';
        isCut ||= clips && (top < box.top - 1 || bottom > box.bottom + 1);
      }
      return isCut ? message.textContent : [];
    }),
  );
}

/** Each colour of text in the tiles, with its background, that is none of the given pairs. */
export function pairsNotAmong(
  preview: Frame,
  pairs: { front: string; back: string }[],
): Promise<string[]> {
  return preview.locator('.docs-copy').evaluateAll(
    (copies, known) =>
      copies.flatMap((copy) => {
        const probe = copy.appendChild(document.createElement('i'));
        const colorOf = (value: string): string => {
          probe.style.color = value;
          return getComputedStyle(probe).color;
        };
        const measured = ['light', 'dark'].flatMap((theme) => {
          probe.dataset.theme = theme;
          return known.map(({ front, back }) => `${colorOf(front)} on ${colorOf(back)}`);
        });
        probe.remove();
        const backOf = (element: Element): string => {
          const { backgroundColor } = getComputedStyle(element);
          const isClear = backgroundColor === 'rgba(0, 0, 0, 0)';
          return isClear && element.parentElement ? backOf(element.parentElement) : backgroundColor;
        };
        return [...copy.querySelectorAll(':not([aria-hidden=true], [aria-hidden=true] *)')]
          .filter(
            (each) =>
              each.checkVisibility() && [...each.childNodes].some((node) => node instanceof Text),
          )
          .map((each) => ({ each, pair: `${getComputedStyle(each).color} on ${backOf(each)}` }))
          .flatMap(({ each, pair }) =>
            measured.includes(pair) ? [] : `${each.textContent}: ${pair}`,
          );
      }),
    pairs,
  );
}
