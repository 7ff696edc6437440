import type { ComponentProps } from 'react';
import { expectTypeOf, test } from 'vitest';
import { createOrderSchema, OrderForm, type Order } from './index.ts';

const colors = [
  { value: 'slate', label: 'Slate' },
  { value: 'sand', label: 'Sand' },
] as const;

test("the order's color is one of `colors`, in the form and in the schema", () => {
  OrderForm({
    colors,
    onSubmit: (order) => expectTypeOf(order.color).toEqualTypeOf<'slate' | 'sand'>(),
  });
  expectTypeOf(createOrderSchema({ colors }).parse({})).toEqualTypeOf<Order<'slate' | 'sand'>>();
});

test('without `colors`, it is red, blue or green', () => {
  expectTypeOf<Order['color']>().toEqualTypeOf<'red' | 'blue' | 'green'>();
  expectTypeOf(createOrderSchema({ maxQuantity: 2 }).parse({})).toEqualTypeOf<Order>();
  expectTypeOf<ComponentProps<typeof OrderForm>['onSubmit']>().parameter(0).toEqualTypeOf<Order>();
});
