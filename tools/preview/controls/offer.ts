// For a prop with no value, Storybook's "Set number" gives 0 and "Set object" gives {}.
import type { Args, ArgTypes } from '@storybook/react';
import { isData } from './data.ts';

type ArgType = ArgTypes[string];

interface Story {
  argTypes: ArgTypes;
  initialArgs: Args;
}

export const NO_CONTROL = { disable: true };

/** The control for a type whose blank value is a valid one. */
function blankControl({ type, table }: ArgType): ArgType['control'] {
  const name = typeof type === 'object' ? type.name : type;
  const written = table?.type?.summary ?? '';
  if (name === 'enum' || name === 'string') return {};
  if (/^boolean( \||$)|\| boolean$/.test(written)) return { type: 'boolean' };
  return /^Partial<[^|]*>$/.test(written) ? { type: 'object' } : undefined;
}

function defaultOf({ table }: ArgType): unknown {
  try {
    return JSON.parse(table?.defaultValue?.summary ?? '') ?? undefined;
  } catch {
    return undefined;
  }
}

function controlFor(argType: ArgType, given: unknown): ArgType['control'] {
  const blank = blankControl(argType);
  const value = given ?? defaultOf(argType);
  if (!isData(value)) return NO_CONTROL;
  if (blank) return blank;
  if (value === undefined) return NO_CONTROL;
  return typeof value === 'number' ? { type: 'number' } : {};
}

/** Offers a control only where it has a valid value to start from. A story's own choice stands. */
export function offerValidControls({ argTypes, initialArgs }: Story): ArgTypes {
  return Object.fromEntries(
    Object.entries(argTypes).map(([name, argType]) => [
      name,
      { control: controlFor(argType, initialArgs[name]), ...argType },
    ]),
  );
}

/** Where a blank value would not do, an unset prop starts from the component's default. */
export function startFromDefaults({ argTypes, initialArgs }: Story): Args {
  return Object.fromEntries(
    Object.entries(argTypes)
      .filter(([name, argType]) => !(name in initialArgs) && !blankControl(argType))
      .map(([name, argType]) => [name, defaultOf(argType)])
      .filter(([, value]) => value !== undefined),
  );
}
