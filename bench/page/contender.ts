import type { ReactElement } from 'react';
import type { Node } from '../data.ts';

/** Puts the data in the contender's own form, which is not timed, and returns its component. */
export type Contender = (nodes: Node[]) => (props: { filter: string }) => ReactElement;
