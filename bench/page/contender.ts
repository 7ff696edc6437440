import type { ReactElement, Ref } from 'react';
import type { Feature, Node } from '../data.ts';

export interface Task {
  feature: Feature | undefined;
  /** Gets the function that makes the move of `withLeafMoved`, as a drop would. */
  moveRef: Ref<() => void>;
}

/** Puts the JSON in the contender's own form, and returns its component. Both are timed. */
export type Contender = (nodes: Node[], task: Task) => (props: { filter: string }) => ReactElement;

export interface ContenderModule {
  contender: Contender;
  /** For what is not a tree: its data is made ready before the timing starts. */
  isGivenItsData?: boolean;
}
