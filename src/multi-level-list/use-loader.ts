import { useEffect, useReducer, useState } from 'react';
import { useUnmount } from '../core/use-unmount.ts';
import { createLoader, type Loader } from './loader.ts';
import type { List } from './model/items.ts';
import type { TreeParts } from './parts.ts';

export function useLoader(latest: () => TreeParts, items: List): Loader {
  const [, render] = useReducer(() => ({}), {});
  const [loader] = useState(() => createLoader(latest, render));
  useEffect(() => loader.forgetStale(), [loader, items]);
  useUnmount(loader.abortAll);
  return loader;
}
