// A Storybook addon: `addons: ['component-workshop/addon']`. This is its preset.
import { EventEmitter } from 'node:events';
import { fileURLToPath } from 'node:url';
import { installedStorybook } from '../storybook/builder.ts';
import { withSources } from '../storybook/vite/plugin.ts';
import { viteSaves, webpackSaves, type Saved } from './server/saves.ts';
import { servePanel, type ServerChannel } from './server/serve-panel.ts';

export interface AddonOptions {
  /** Refuses every request to another host, as `--offline` does. */
  offline?: boolean;
}

interface PresetOptions extends AddonOptions {
  configDir: string;
  configType?: string;
  host?: string;
  port?: number;
  https?: boolean;
}

interface BuilderConfig {
  plugins?: unknown[];
}

const saves = new EventEmitter<{ save: [Saved] }>();
const onSave = (saved: Saved): void => void saves.emit('save', saved);

const beside = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Storybook 9 moved the packages that a panel imports. */
const isStorybook8 = (configDir: string): boolean =>
  installedStorybook(configDir).version.startsWith('8.');

export function managerEntries(entries: string[] = [], { configDir }: PresetOptions): string[] {
  return [...entries, beside(isStorybook8(configDir) ? './manager-8.js' : './manager.js')];
}

function addressOf({ https, host, port }: PresetOptions): string {
  const name = !host || host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `${https ? 'https' : 'http'}://${name.includes(':') ? `[${name}]` : name}:${port}/`;
}

export function experimental_serverChannel(
  channel: ServerChannel,
  options: PresetOptions,
): ServerChannel {
  const panel = servePanel(channel, {
    storybook: addressOf(options),
    offline: options.offline ?? false,
    workerFile: beside('./worker.js'),
  });
  saves.on('save', panel.onSave);
  return channel;
}

function withPlugin(
  config: BuilderConfig,
  { configType }: PresetOptions,
  plugin: unknown,
): BuilderConfig {
  return configType === 'DEVELOPMENT'
    ? { ...config, plugins: [...(config.plugins ?? []), plugin] }
    : config;
}

export function viteFinal(config: BuilderConfig, options: PresetOptions): BuilderConfig {
  return withPlugin(withSources(config), options, viteSaves(options.configDir, onSave));
}

export async function webpackFinal(
  config: BuilderConfig,
  options: PresetOptions,
): Promise<BuilderConfig> {
  return withPlugin(config, options, await webpackSaves(options.configDir, onSave));
}
