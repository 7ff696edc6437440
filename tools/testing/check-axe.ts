import axe from 'axe-core';
import type { Story } from './story.ts';

/** Throws for what axe finds on the page, with the rules that the story's parameters ask for. */
export async function checkAxe({ parameters }: Story): Promise<void> {
  axe.reset();
  // A story is a part of a page, so it needs no landmark around it.
  axe.configure({ rules: [{ id: 'region', enabled: false }] });
  axe.configure(parameters.a11y?.config ?? {});
  const { violations } = await axe.run(document.body, { resultTypes: ['violations'] });
  const lines = violations.flatMap(({ id, help, nodes }) =>
    nodes.map(({ html }) => `${id}: ${help}.\n  ${html}`),
  );
  if (lines.length > 0) throw new Error(`Axe found violations.\n${lines.join('\n')}`);
}
