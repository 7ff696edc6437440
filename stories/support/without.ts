import { onTestFinished } from 'vitest';

/** Takes a browser's feature away until the test ends, as a test DOM such as jsdom lacks it. */
export function without(owner: object, name: string): void {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  if (!original) throw new Error(`There is no ${name} to take away.`);
  Reflect.deleteProperty(owner, name);
  onTestFinished(() => void Object.defineProperty(owner, name, original));
}
