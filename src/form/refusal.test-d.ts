import { expectTypeOf, test } from 'vitest';
import type { Refusal } from './refusal.ts';

test("a refusal names only the payload's fields, or the form", () => {
  type Reasons = ConstructorParameters<typeof Refusal<{ size: number }>>[0];
  expectTypeOf<Reasons>().toEqualTypeOf<{ size?: string; form?: string }>();
});
