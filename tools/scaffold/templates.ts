export interface Names {
  /** `StatusBadge` */
  name: string;
  /** `status-badge` */
  folder: string;
}

const component = ({ name, folder }: Names): string => `'use client';

import { forwardRef, useState, type ReactElement } from 'react';
import { assertNever } from '../core/assert-never.ts';
import { withDefaults } from '../core/messages.ts';
import { classNames, type RootProps } from '../core/root-props.ts';

export type ${name}State = 'off' | 'on';

export interface ${name}Messages {
  off: string;
  on: string;
}

export interface ${name}Props extends RootProps {
  /** Called with the new state on each press. */
  onStateChange?: (state: ${name}State) => void;
  /** Replaces any of the texts. */
  messages?: Partial<${name}Messages>;
}

const MESSAGES: ${name}Messages = { off: 'Off', on: 'On' };

function after(state: ${name}State): ${name}State {
  switch (state) {
    case 'off':
      return 'on';
    case 'on':
      return 'off';
    default:
      return assertNever(state);
  }
}

/** A button with two states. This comment is the description on its Storybook page. */
export const ${name} = forwardRef<HTMLButtonElement, ${name}Props>(function ${name}(
  { onStateChange, messages, className, ...root },
  ref,
): ReactElement {
  const [state, setState] = useState<${name}State>('off');
  const press = (): void => {
    setState(after(state));
    onStateChange?.(after(state));
  };

  return (
    <button {...root} ref={ref} type="button" className={classNames('cw-root cw-button cw-${folder}', className)} data-state={state} onClick={press}>
      {withDefaults(MESSAGES, messages)[state]}
    </button>
  );
});
`;

const index = ({ name }: Names): string => `export { ${name} } from './${name}.tsx';
export type { ${name}Messages, ${name}Props, ${name}State } from './${name}.tsx';
`;

const css = ({ folder }: Names): string => `.cw-${folder} {
  inline-size: fit-content;
}

.cw-${folder}[data-state='on'] {
  border-color: var(--cw-color-success);
  background: var(--cw-color-success-surface);
  color: var(--cw-color-success);
}
`;

const stories = ({
  name,
}: Names): string => `import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn, userEvent } from '@storybook/test';
import { ${name}, type ${name}State } from '../../src/index.ts';
import { viewStates, type EveryStateHasAStory } from '../../workshop/contract/view-states.ts';
import type * as stories from './${name}.stories.tsx';
import { keys } from './keys.ts';

const meta = {
  title: 'Components/${name}',
  component: ${name},
  args: { onStateChange: fn() },
  parameters: { keys },
} satisfies Meta<typeof ${name}>;
export default meta;

type Story = StoryObj<typeof ${name}>;
export type Coverage = EveryStateHasAStory<typeof stories, ${name}State>;
const endsIn = viewStates<${name}State>();

export const SwitchedOff = {
  parameters: endsIn('off'),
  play: async ({ canvas, step }) => {
    await step('It starts off', () => expect(canvas.getByRole('button', { name: 'Off' })).toBeVisible());
  },
} satisfies Story;

export const SwitchedOn = {
  parameters: endsIn('on'),
  play: async ({ args, canvas, step }) => {
    await step('Press it', () => userEvent.click(canvas.getByRole('button', { name: 'Off' })));
    await step('It is on, and has said so', async () => {
      await expect(canvas.getByRole('button', { name: 'On' })).toBeVisible();
      await expect(args.onStateChange).toHaveBeenCalledWith('on');
    });
  },
} satisfies Story;
`;

const keys = `import { expect } from '@storybook/test';
import type { KeyTable } from '../../workshop/contract/key-table.ts';

export const keys: KeyTable = [
  {
    press: 'Enter',
    does: 'Switches it.',
    story: 'SwitchedOff',
    from: ({ canvas }) => canvas.getByRole('button'),
    check: ({ canvas }) => expect(canvas.getByRole('button')).toHaveTextContent('On'),
  },
];
`;

const usage = ({ name }: Names): string => `import type { ReactElement } from 'react';
import { ${name} } from '../../src/index.ts';

export function Usage(): ReactElement {
  return <${name} onStateChange={console.log} />;
}
`;

/** A new component's files, by path from the project's root. */
export function templates(names: Names): Record<string, string> {
  const { name, folder } = names;
  return {
    [`src/${folder}/${name}.tsx`]: component(names),
    [`src/${folder}/${folder}.css`]: css(names),
    [`src/${folder}/index.ts`]: index(names),
    [`stories/${folder}/${name}.stories.tsx`]: stories(names),
    [`stories/${folder}/keys.ts`]: keys,
    [`stories/${folder}/Usage.tsx`]: usage(names),
  };
}
