// Runs inside Storybook's preview: what a story's parameters ask of the checks.
import { withRealTimers } from '../clock.ts';
import { textOf } from '../log.ts';
import { runAxe, type AxeRequest, type AxeResult } from '../run-axe.ts';
import { settle } from '../settle.ts';
import { previewOf } from './internals.ts';
import { storyContext } from './preview.ts';

export async function axe(request: AxeRequest): Promise<AxeResult> {
  const context = storyContext();
  if (!context) return runAxe(null, request);
  const store = previewOf(window).storyStoreValue;
  const { meta } = await store.loadCSFFileByStoryId(context.id);
  // Storybook replaces arrays, so a story's own rules would drop the project's.
  const configs = [store.projectAnnotations, meta, context].flatMap(
    ({ parameters }) => parameters?.a11y?.config ?? [],
  );
  const { options = {}, context: scope, element } = context.parameters.a11y ?? {};
  return runAxe({ configs, options, context: scope ?? element }, request);
}

/** The lines of the story's key table. Another team's `keys` parameter may be something else. */
export function documentedKeys(): { press: string; does: string; story: string }[] {
  const table = storyContext()?.parameters.keys;
  const isTable = Array.isArray(table) && table.every((row) => typeof row?.check === 'function');
  return isTable ? table.map(({ press, does, story }) => ({ press, does, story })) : [];
}

async function failureOf(work: () => unknown): Promise<string | null> {
  try {
    await work();
    return null;
  } catch (error) {
    return textOf(error);
  }
}

/** Null once the row's element has focus, or else why it has not. */
export function focusKeyRow(index: number): Promise<string | null> {
  const context = storyContext();
  return failureOf(() => {
    context?.parameters.keys?.[index]?.from(context).focus();
    return settle();
  });
}

/** Null if the row's check passes, or else why it fails. */
export function checkKeyRow(index: number): Promise<string | null> {
  const context = storyContext();
  return failureOf(() =>
    withRealTimers(async () => context?.parameters.keys?.[index]?.check(context)),
  );
}
