// A module hook for the process that builds Storybook, which has no flag for adding a plugin. It
// gives Storybook's builder a Vite whose `build` adds ours, so no file of the project changes.
import type { ResolveHook } from 'node:module';

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const resolved = await nextResolve(specifier, context);
  if (specifier !== 'vite' || !context.parentURL?.includes('/builder-vite/')) return resolved;
  const vite = JSON.stringify(resolved.url);
  const plugin = JSON.stringify(new URL('vite-plugin.js', import.meta.url));
  const code = `export * from ${vite};
    import { build as plainBuild } from ${vite};
    import { withSources } from ${plugin};
    export const build = (config) => plainBuild(withSources(config));`;
  return { url: `data:text/javascript,${encodeURIComponent(code)}`, format: 'module' };
};
