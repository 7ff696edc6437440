// The parts of Storybook's preview that the tool relies on. They are the same from 8.6 to 11.
import type { RunOptions, Spec } from 'axe-core';
import type { Globals } from '../../contract/globals.ts';
import type { KeyContext, KeyTable } from '../../contract/key-table.ts';
import type { EndState } from '../../contract/view-states.ts';
import type { ViewportGlobal, ViewportParameter } from '../../contract/viewport.ts';

export interface Channel {
  on(event: string, listener: (detail: never) => void): void;
  off(event: string, listener: (detail: never) => void): void;
  listeners(event: string): ((detail: unknown) => unknown)[] | undefined;
}

export interface Parameters {
  a11y?: {
    config?: Spec;
    options?: RunOptions;
    /** Storybook 8's name for `context`. */
    element?: unknown;
    context?: unknown;
    disable?: boolean;
    manual?: boolean;
    test?: string;
  };
  test?: { dangerouslyIgnoreUnhandledErrors?: boolean };
  throwPlayFunctionExceptions?: boolean;
  viewport?: ViewportParameter;
  workshop?: unknown;
  chromatic?: unknown;
  endsIn?: EndState;
  keys?: KeyTable;
}

export type StoryContext = KeyContext & {
  args: object;
  id: string;
  globals: { viewport?: ViewportGlobal };
  parameters: Parameters;
};

export interface PreparedStory {
  parameters: Parameters;
  playFunction?(context: StoryContext): unknown;
  storyGlobals?: { a11y?: { manual?: boolean } };
  applyLoaders(context: StoryContext): Promise<unknown>;
  applyAfterEach(context: StoryContext): Promise<unknown>;
}

interface Annotations {
  parameters?: Parameters;
}

export interface Preview {
  currentRender?: { story?: PreparedStory };
  storyStoreValue: {
    userGlobals: {
      allowedGlobalNames: Set<string>;
      get(): Globals;
      update(globals: Globals): void;
    };
    projectAnnotations: Annotations;
    loadCSFFileByStoryId(
      id: string,
    ): Promise<{ meta: Annotations; stories: Partial<Record<string, Annotations>> }>;
  };
}

export const CHANNEL = '__STORYBOOK_ADDONS_CHANNEL__';

export const previewOf = (window: Window): Preview => Reflect.get(window, '__STORYBOOK_PREVIEW__');

/** `emit` would also tell the dev server and the parent frame, whose business it is not. */
export function tell(channel: Channel, event: string, detail: unknown): Promise<unknown> {
  return Promise.all((channel.listeners(event) ?? []).map((listener) => listener(detail)));
}

export interface Expect {
  (value: unknown): object;
  getState(): { assertionCalls: number };
  setState(state: { assertionCalls: number }): void;
}

/** In Storybook 8 there is none until a story imports it. */
export const storybookExpect = (): Expect | undefined =>
  Reflect.get(globalThis, Symbol.for('expect-global'));

/** How often Storybook's `expect` has been called. */
export const assertionCount = (): number => storybookExpect()?.getState().assertionCalls ?? 0;
