import { onTestFinished } from 'vitest';

/** Takes a browser's feature away until the test ends, as a test DOM such as jsdom lacks it. */
export function without(owner: object, name: string): void {
  const original: unknown = Reflect.get(owner, name);
  Reflect.set(owner, name, undefined);
  onTestFinished(() => void Reflect.set(owner, name, original));
}
