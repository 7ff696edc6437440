import type { Args, ArgTypes, StoryContext } from '@storybook/react';
import type { Component } from 'react';
import { previewOf } from '../../../workshop/page/storybook/internals.ts';
import { channel } from '../channel.ts';
import { isData, isSameData } from './data.ts';
import { NO_CONTROL } from './offer.ts';

/** React has no public way to ask what a component further down was given. */
interface Fiber {
  elementType: unknown;
  memoizedProps: Args;
  child: Fiber | null;
  sibling: Fiber | null;
}

function propsOf(component: unknown, first: Fiber | null): Args[] {
  const found: Args[] = [];
  for (let fiber = first; fiber; fiber = fiber.sibling) {
    if (fiber.elementType === component) found.push(fiber.memoizedProps);
    else found.push(...propsOf(component, fiber.child));
  }
  return found;
}

/** Withdraws the control of each prop that the story's `render` sets by itself, or drops. */
export function withdrawOverriddenControls(mounted: Component, context: StoryContext): void {
  const { id, component, args, parameters } = context;
  const fiber: Fiber | undefined = Reflect.get(mounted, '_reactInternals');
  if (!component || !fiber) return;
  const instances = propsOf(component, fiber.child);
  const overridden = Object.keys(parameters.docs?.extractArgTypes?.(component) ?? {}).filter(
    (name) => isData(args[name]) && !instances.some((props) => isSameData(args[name], props[name])),
  );
  if (overridden.length === 0) return;
  // Storybook 11 leaves them out of the context.
  const offered: ArgTypes = {
    ...Reflect.get(previewOf(window).currentRender?.story ?? {}, 'argTypes'),
  };
  for (const name of overridden) offered[name] = { ...offered[name], control: NO_CONTROL };
  channel().emit('storyPrepared', { id, argTypes: offered });
}
