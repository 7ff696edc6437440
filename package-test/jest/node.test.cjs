const { createElement } = require('react');
const { renderToString } = require('react-dom/server');
const { OrderForm, orderSchema } = require('component-workshop');
const { expect, test } = require('@jest/globals');

test('a form renders and its schema parses', () => {
  expect(renderToString(createElement(OrderForm, { onSubmit() {} }))).toContain('First name');
  expect(orderSchema.safeParse({}).success).toBe(false);
});
