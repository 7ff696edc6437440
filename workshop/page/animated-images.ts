// Chromium holds GIFs and SVG animations at their start, where they may show nothing yet.
import { descendants, styleOf } from './dom.ts';
import { isVisible } from './drawn.ts';
import { hash } from './hash.ts';

/** What marks a file as animated: a GIF with a second frame, a PNG, a WebP, an AVIF or an SVG. */
const ANIMATED =
  /^GIF8.*(!\xf9.*){2}|^.PNG.*acTL|^RIFF.*ANMF|^.{8}avis|<(animate|set\b)|@keyframes/s;
const READ_LIMIT_MS = 5000;

/** The page's own `fetch` would count as the story's request. */
const fetchUnseen = window.fetch.bind(window);

/** Gives each attribute that an SVG in the page animates the value that it would end with. */
export function endSvgAnimations(): void {
  for (const element of descendants()) {
    if (!(element instanceof SVGAnimateElement || element instanceof SVGSetElement)) continue;
    const read = (name: string): string => element.getAttribute(name) ?? '';
    const isKept = read('fill') === 'freeze' || (element.localName === 'set' && !read('dur'));
    const awaitsEvent = /indefinite|click|mouse|focus/.test(read('begin') + read('repeatCount'));
    const last = read('values').split(';').findLast(Boolean) ?? read('to');
    if (isKept && !awaitsEvent && last && read('attributeName'))
      element.targetElement?.setAttribute(read('attributeName'), last);
  }
}

function imageUrlsOf(element: Element): string[] {
  const backgrounds = styleOf(element).backgroundImage.matchAll(/url\("(.*?)(?<!\\)"\)/g);
  const urls = [...backgrounds].map(([, url = '']) => url.replaceAll('\\"', '"'));
  return element instanceof HTMLImageElement ? [element.currentSrc, ...urls] : urls;
}

/** Another host gives both sides of a review the same file. */
const isOwn = (url: string): boolean =>
  /^(data|blob):/.test(url) || url.startsWith(`${location.origin}/`);

/** A character for each byte. A file that cannot be read has not been drawn either. */
function contentOf(url: string): Promise<string> {
  return fetchUnseen(url, { signal: AbortSignal.timeout(READ_LIMIT_MS) })
    .then(async (response) => new TextDecoder('latin1').decode(await response.arrayBuffer()))
    .catch(() => '');
}

/** A hash of each animated file in view, which stands for the frames that no picture shows. */
export async function animatedImages(): Promise<number[]> {
  const urls = new Set(descendants().filter(isVisible).flatMap(imageUrlsOf).filter(isOwn));
  const contents = await Promise.all([...urls].map(contentOf));
  return contents.filter((content) => ANIMATED.test(content)).map(hash);
}
