import type Axe from 'axe-core';

/** Axe takes time to start, so a page that is only photographed never starts it. */
export async function loadAxe(): Promise<typeof Axe> {
  return (await import('axe-core')).default;
}
