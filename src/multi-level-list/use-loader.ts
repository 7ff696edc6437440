import { useEffect, useReducer, useState } from 'react';
import { useLatest } from '../core/use-latest.ts';
import { useUnmount } from '../core/use-unmount.ts';
import { createLoader, type Loader, type LoaderHost } from './loader.ts';

export function useLoader(host: Omit<LoaderHost, 'render'>): Loader {
  const [, render] = useReducer(() => ({}), {});
  const latest = useLatest({ ...host, render });
  const [loader] = useState(() => createLoader(latest));
  useEffect(() => loader.forgetStale(), [loader, host.items]);
  useUnmount(loader.abortAll);
  return loader;
}
