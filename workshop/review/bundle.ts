import { fileURLToPath } from 'node:url';
import { build } from 'vite';

export interface Bundle {
  script: string;
  styles: string;
}

/** Bundles browser code as one classic script, the only kind that a page opened from disk runs. */
export async function bundle(entry: URL, globalName: string): Promise<Bundle> {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    esbuild: { jsx: 'automatic', jsxDev: false },
    build: {
      write: false,
      target: 'es2022',
      lib: { entry: fileURLToPath(entry), formats: ['iife'], name: globalName, fileName: 'bundle' },
    },
  });
  const files = [result].flat().flatMap((each) => ('output' in each ? each.output : []));
  return {
    script: files.map((file) => (file.type === 'chunk' ? file.code : '')).join(''),
    styles: files.map((file) => (file.type === 'asset' ? file.source : '')).join(''),
  };
}
