import { headlessTree } from '../headless-tree.tsx';

export const contender = headlessTree([]);
