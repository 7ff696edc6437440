// Draws on the live story. The marks lie outside its <body>, where no play and no check looks.
import { useEffect, useState } from 'react';
import { useStorybookApi } from 'storybook/internal/manager-api';
import { findBySelector } from '../../contract/selector.ts';
import { canvasWindow } from './canvas.ts';

export type MarkStyle = 'outline' | 'numbers';

const LAYER_STYLE =
  'position:fixed;inset:0;width:auto;height:auto;margin:0;padding:0;border:0;background:none;overflow:hidden;pointer-events:none';
/** An outline stands clear of its element, whose edge may be the evidence. */
const BOX_STYLES: Record<MarkStyle, string> = {
  outline: 'position:absolute;border-radius:2px;outline:2px dashed #e5273b;outline-offset:8px',
  numbers: 'position:absolute',
};
const NUMBER_STYLE =
  'position:absolute;top:-10px;left:-10px;min-width:20px;border-radius:10px;background:#2f4fd4;color:#fff;box-shadow:0 0 0 1px #fff;font:600 12px/20px system-ui,sans-serif;text-align:center';

function addLayer(page: Document, amount: number, style: MarkStyle): HTMLElement {
  const create = (css: string): HTMLElement => {
    const element = page.createElement('div');
    element.style.cssText = css;
    return element;
  };
  const layer = create(LAYER_STYLE);
  layer.dataset.workshopMarks = style;
  layer.ariaHidden = 'true';
  for (let number = 1; number <= amount; number++) {
    const box = layer.appendChild(create(BOX_STYLES[style]));
    if (style === 'numbers') box.appendChild(create(NUMBER_STYLE)).append(String(number));
  }
  layer.popover = 'manual';
  return page.documentElement.appendChild(layer);
}

/** Gives the elements that are drawn. */
function placeMarks(layer: HTMLElement, selectors: (string | null)[]): Element[] {
  const boxes = layer.querySelectorAll<HTMLElement>(':scope > div');
  return [...boxes].flatMap((box, at) => {
    const selector = selectors[at];
    const element = selector ? findBySelector(layer.ownerDocument, selector) : null;
    const isDrawn = element !== null && element.getClientRects().length > 0;
    box.style.display = isDrawn ? 'block' : 'none';
    if (!isDrawn) return [];
    const { left, top, width, height } = element.getBoundingClientRect();
    Object.assign(box.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    return element;
  });
}

/** Marks elements, and follows them as they move. Gives how many of them the canvas lacks. */
export function useCanvasMarks(selectors: (string | null)[], style: MarkStyle): number {
  const api = useStorybookApi();
  const [missing, setMissing] = useState(0);
  useEffect(() => {
    let layer: HTMLElement | undefined;
    let lastDrawn: Element[] = [];
    let mustScroll = style === 'outline';
    let frame = requestAnimationFrame(function draw() {
      frame = requestAnimationFrame(draw);
      const page = canvasWindow()?.document;
      if (!page?.body) return;
      // The canvas reloads after some edits.
      if (layer?.ownerDocument !== page) layer = addLayer(page, selectors.length, style);
      const drawn = placeMarks(layer, selectors);
      // Popovers and modal dialogs lie in the order in which they opened, so the marks open last.
      if (drawn.some((element, at) => element !== lastDrawn[at])) layer.togglePopover(false);
      // A panel that is closed stays mounted.
      layer.togglePopover(api.getIsPanelShown());
      lastDrawn = drawn;
      setMissing(selectors.length - drawn.length);
      if (mustScroll) drawn[0]?.scrollIntoView({ block: 'nearest' });
      mustScroll &&= drawn.length === 0;
    });
    return () => {
      cancelAnimationFrame(frame);
      layer?.remove();
    };
  }, [api, selectors, style]);
  return missing;
}
