import type { AriaAttributes, CSSProperties } from 'react';

/** What every component passes on to its root element, besides `ref`. */
export interface RootProps extends AriaAttributes {
  id?: string;
  className?: string;
  style?: CSSProperties;
  [data: `data-${string}`]: string | number | boolean | undefined;
}

export function classNames(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(' ');
}
