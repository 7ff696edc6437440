import { checkboxesFeature, selectionFeature } from '@headless-tree/core';
import type { Contender } from '../contender.ts';
import { headlessTree } from '../headless-tree.tsx';

/** Apart from the plain one, whose size is measured without these features. */
export const contender: Contender = (nodes, task) =>
  headlessTree([task.feature === 'checks' ? checkboxesFeature : selectionFeature])(nodes, task);
