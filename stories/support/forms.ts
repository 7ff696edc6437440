import { expect, mocked, userEvent, waitFor } from '@storybook/test';
import { createElement, type ComponentType, type ReactElement } from 'react';
import type { KeyContext, KeyRow } from '../../workshop/contract/key-table.ts';

/** Texts by the label of their field. */
export type ByLabel = Record<string, string>;

export interface FormDriver {
  field(label: string): HTMLElement;
  button(name: string): HTMLElement;
  status(): HTMLElement;
  /** Replaces what these fields hold. */
  fill(values: ByLabel): Promise<void>;
  press(button: string): Promise<void>;
  holds(values: ByLabel): Promise<void>;
  /** Waits until these are the only alerts, in this order, each tied to its field. */
  alerts(messages: ByLabel): Promise<void>;
  /** Waits until the status region says exactly this. */
  announces(text: string): Promise<void>;
  focuses(label: string): Promise<void>;
}

/** Finds everything by label, role and name, so it works on any form that keeps the contract. */
export function formIn(canvas: KeyContext['canvas']): FormDriver {
  const field = (label: string): HTMLElement => canvas.getByLabelText(label);
  const button = (name: string): HTMLElement => canvas.getByRole('button', { name });
  const status = (): HTMLElement => canvas.getByRole('status');

  const fillOne = async (input: HTMLElement, value: string): Promise<void> => {
    if (input instanceof HTMLSelectElement) return userEvent.selectOptions(input, value);
    await userEvent.clear(input);
    if (value) await userEvent.paste(value);
  };

  return {
    field,
    button,
    status,
    async fill(values) {
      for (const [label, value] of Object.entries(values)) await fillOne(field(label), value);
    },
    press: (name) => userEvent.click(button(name)),
    async holds(values) {
      for (const [label, value] of Object.entries(values)) {
        await expect(field(label)).toHaveValue(value);
      }
    },
    async alerts(messages) {
      const shown = (): string[] => canvas.queryAllByRole('alert').map((each) => each.textContent);
      await waitFor(() => expect(shown()).toEqual(Object.values(messages)));
      for (const [label, message] of Object.entries(messages)) {
        await expect(field(label)).toHaveAttribute('aria-invalid', 'true');
        await expect(field(label)).toHaveAccessibleDescription(message);
      }
    },
    announces: (text) => waitFor(() => expect(status().textContent).toBe(text)),
    focuses: (label) => waitFor(() => expect(field(label)).toHaveFocus()),
  };
}

/** A form reads `defaultValues` once. As an app would, this gives it a new `key` when they change. */
export function followDefaultValues(
  Story: ComponentType,
  { args }: { args: { defaultValues?: unknown } },
): ReactElement {
  return createElement(Story, { key: JSON.stringify(args.defaultValues) });
}

/** Asserts every call of a handler, each with its payload as the only argument. */
export async function expectSent<Payload>(
  handler: ((payload: Payload) => unknown) | undefined,
  payloads: Payload[],
): Promise<void> {
  await expect(mocked(handler)?.mock.calls).toEqual(payloads.map((payload) => [payload]));
}

/** The rows for a whole-number field that holds `value` at the end of `story`. */
export function spinKeys(story: string, label: string, value: number): KeyRow[] {
  const row = (press: string, does: string, next: number): KeyRow => ({
    press,
    does: `In ${label}, ${does}`,
    story,
    from: ({ canvas }) => formIn(canvas).field(label),
    check: async ({ canvas }) => {
      await formIn(canvas).holds({ [label]: String(next) });
      await expect(formIn(canvas).field(label)).toHaveAttribute('aria-valuenow', String(next));
    },
  });
  return [
    row('ArrowUp', 'adds one, as far as the highest allowed.', value + 1),
    row('ArrowDown', 'takes one away, as far as 1.', value - 1),
  ];
}
