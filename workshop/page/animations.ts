// A picture has one frame of an animation, in which it may show nothing yet.
import { closest, descendants, isVisible, styleOf } from './dom.ts';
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

async function animatedFiles(visible: Element[]): Promise<string[]> {
  const read = (urls: string[]): Promise<string[]> =>
    Promise.all([...new Set(urls)].filter(isOwn).map(contentOf));
  const videos = visible.flatMap((each) =>
    each instanceof HTMLVideoElement ? each.currentSrc : [],
  );
  const images = await read(visible.flatMap(imageUrlsOf));
  return [...images.filter((content) => ANIMATED.test(content)), ...(await read(videos))];
}

/** The markup of each SVG that animates, with the colours that style sheets give its shapes. */
function animatedSvgs(): string[] {
  const animations = descendants().filter((each) => each instanceof SVGAnimationElement);
  const svgs = new Set(animations.flatMap((each) => closest(each, 'svg') ?? []));
  const paintOf = (shape: Element): string => styleOf(shape).fill + styleOf(shape).stroke;
  return [...svgs].filter(isVisible).map((svg) => svg.outerHTML + descendants(svg).map(paintOf));
}

/** Those that have no end, which are held at their start. There they may be transparent. */
function heldAnimations(): string[] {
  return document.getAnimations().flatMap(({ effect, playState }) => {
    if (playState !== 'paused' || !(effect instanceof KeyframeEffect)) return [];
    const keyframes = effect.getKeyframes();
    const isInView = keyframes[0]?.opacity === '0' || (effect.target && isVisible(effect.target));
    return isInView ? JSON.stringify([keyframes, effect.getTiming()]) : [];
  });
}

/** A hash of what each animation in view is made from, which stands for the frames not shown. */
export async function animationHashes(): Promise<number[]> {
  const files = await animatedFiles(descendants().filter(isVisible));
  return [...files, ...animatedSvgs(), ...heldAnimations()].map(hash);
}
