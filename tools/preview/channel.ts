import { CHANNEL, type Channel } from '../../workshop/page/storybook/internals.ts';

interface PreviewChannel extends Channel {
  emit(event: string, ...details: unknown[]): void;
}

/** How the preview and Storybook's window talk. Its import path differs between versions. */
export const channel = (): PreviewChannel => Reflect.get(window, CHANNEL);
