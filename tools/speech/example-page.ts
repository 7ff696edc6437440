import { build } from 'esbuild';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const HTML = `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <title>Speech test</title>
  <link rel="stylesheet" href="page.css" />
  <main><button>Start</button><div id="root"></div></main>
  <p id="polite" aria-live="polite"></p>
  <p id="assertive" aria-live="assertive"></p>
  <script src="page.js"></script>
</html>`;

/** Writes into `site` a page with the usage example of this folder of stories. */
export async function buildExamplePage(folder: string, site: string): Promise<void> {
  const contents = `
    import { createElement } from 'react';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import './src/styles/index.css';
    import { Usage } from './stories/${folder}/Usage.tsx';
    flushSync(() => createRoot(document.getElementById('root')).render(createElement(Usage)));`;
  await build({
    stdin: { contents, resolveDir: process.cwd() },
    outfile: join(site, 'page.js'),
    bundle: true,
    logLevel: 'error',
  });
  cpSync('stories/public', site, { recursive: true });
  writeFileSync(join(site, 'index.html'), HTML);
}
