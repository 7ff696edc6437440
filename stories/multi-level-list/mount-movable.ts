import { vi } from 'vitest';
import type { MultiLevelListProps, TreeChange } from '../../src/index.ts';
import { press } from '../support/real-input.ts';
import { pantry } from './data.ts';
import { mountTree } from './mount-tree.tsx';

interface MovableTree extends ReturnType<typeof mountTree> {
  changes(): TreeChange[];
  /** Each move that was reported, as `Apple,Leek to Fruit 2`. */
  moves(): string[];
  pickUp(name: string): Promise<void>;
}

export function movable(props?: Partial<MultiLevelListProps>): MovableTree {
  const onChange = vi.fn<(change: TreeChange) => void>();
  const tree = mountTree({ defaultItems: pantry, canMove: true, onChange, ...props });
  const changes = (): TreeChange[] => onChange.mock.calls.map(([change]) => change);
  return {
    ...tree,
    changes,
    moves: () =>
      changes().flatMap((change) =>
        change.type === 'move' ? `${change.ids} to ${change.parentId} ${change.index}` : [],
      ),
    pickUp: (name) => {
      tree.row(name).focus();
      return press('Control+x');
    },
  };
}
