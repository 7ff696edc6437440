import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Bundle } from './bundle.ts';
import type { Picture, Review, Status } from './model.ts';

/** A page opened from disk cannot fetch, so the review travels inside it. */
export function page(review: Review): string {
  const data = JSON.stringify(review).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Contact sheet</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="sheet.css" />
  </head>
  <body>
    <noscript>The contact sheet needs JavaScript. Its pictures are in the folder beside it.</noscript>
    <div id="sheet"></div>
    <script id="review" type="application/json">${data}</script>
    <script src="sheet.js"></script>
  </body>
</html>
`;
}

function summary({ base, pictures, failures }: Review): object {
  const entry = (picture: Picture): object => {
    const { storyId, mode, control, component, story, state, image } = picture;
    const pixels = picture.status === 'changed' ? picture.pixels : undefined;
    return { storyId, mode, control, component, story, state, file: image.file, pixels };
  };
  const all = (status: Status): object[] =>
    pictures.filter((picture) => picture.status === status).map(entry);
  return {
    version: 1,
    base,
    failed: failures,
    changed: all('changed'),
    added: all('added'),
    removed: all('removed'),
    unchanged: all('unchanged'),
    uncompared: all('uncompared'),
  };
}

/** Replaces the review folder. It is synchronous, so that no interruption leaves half of one. */
export function writeReview(
  folder: string,
  review: Review,
  images: Map<string, Buffer>,
  sheet: Bundle,
): void {
  const files = new Map<string, Buffer | string>(images)
    .set('sheet.js', sheet.script)
    .set('sheet.css', sheet.styles)
    .set('summary.json', `${JSON.stringify(summary(review), null, 2)}\n`)
    .set('index.html', page(review));
  rmSync(folder, { recursive: true, force: true });
  for (const [file, content] of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), content);
  }
}
