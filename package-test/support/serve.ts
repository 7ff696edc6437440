import { build } from 'esbuild';
import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Site {
  url: string;
  /** What the server has written to stderr, which is where React's warnings go. */
  warnings(): string;
  stop(): void;
}

/** Builds the app in development mode, where React warns, and starts its server. */
export async function serve(app: string): Promise<Site> {
  const shared = { absWorkingDir: app, bundle: true, format: 'esm', outdir: 'out' } as const;
  await build({ ...shared, entryPoints: ['client.tsx'] });
  // Packages stay out of the server's bundle, so Node itself loads the installed files.
  await build({ ...shared, entryPoints: ['server.tsx'], platform: 'node', packages: 'external' });

  const env = { ...process.env, NODE_ENV: 'development' };
  const server = spawn(process.execPath, ['out/server.js'], { cwd: app, env });
  let stderr = '';
  server.stderr.on('data', (chunk) => (stderr += chunk));
  const [port] = await Promise.race([once(server.stdout, 'data'), once(server, 'close')]);
  if (server.exitCode !== null) throw new Error(`The app's server did not start.\n${stderr}`);
  return { url: `http://127.0.0.1:${port}`, warnings: () => stderr, stop: () => server.kill() };
}
