import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** The kilobytes of a contender's script, minified and gzipped, without React. */
export async function gzippedSize(contender: string): Promise<number> {
  const result = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      rollupOptions: {
        input: join(import.meta.dirname, `page/contenders/${contender}.tsx`),
        external: /^react(-dom)?($|\/)/,
        preserveEntrySignatures: 'strict',
      },
    },
  });
  if (!('output' in result)) throw new Error('Expected one bundle.');
  return gzipSync(result.output[0].code).length / 1000;
}
