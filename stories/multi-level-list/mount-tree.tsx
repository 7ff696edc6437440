import { MultiLevelList } from '../../src/index.ts';
import type { Item, LoadChildren, MultiLevelListProps } from '../../src/index.ts';
import { rendered } from '../support/held-calls.ts';
import { mount } from '../support/page.tsx';
import { treeIn, type TreeDriver } from './driver.ts';

type Props = Partial<MultiLevelListProps>;

interface MountedTree extends TreeDriver, Omit<ReturnType<typeof mount>, 'update'> {
  /** Renders again, with these props over the first ones. */
  update(changes: Props): void;
  unmount(): void;
}

export function mountTree(props: Props): MountedTree {
  const page = mount(<MultiLevelList aria-label="Tree" {...props} />);
  return {
    ...page,
    ...treeIn(page.canvas),
    update: (changes) => page.update(<MultiLevelList aria-label="Tree" {...props} {...changes} />),
    unmount: () => page.update(null),
  };
}

interface HeldLoads {
  /** The latest call for each id. */
  calls: Record<string, PromiseWithResolvers<readonly Item[]> & { signal: AbortSignal }>;
  loadChildren: LoadChildren;
  reply(id: string, children: readonly Item[]): Promise<void>;
}

/** A loader whose calls the test answers by hand. */
export function heldLoads(): HeldLoads {
  const calls: HeldLoads['calls'] = {};
  return {
    calls,
    loadChildren: ({ id }, { signal }) =>
      (calls[id] = { signal, ...Promise.withResolvers<readonly Item[]>() }).promise,
    reply: async (id, children) => {
      calls[id]?.resolve(children);
      await allRendered();
    },
  };
}

/** A reply takes one render to be reported, one to be shown, and one if it was refused. */
export async function allRendered(): Promise<void> {
  for (let render = 0; render < 3; render++) await rendered();
}
