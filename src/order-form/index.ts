export type { ColorOption } from './colors.ts';
export { OrderForm } from './OrderForm.tsx';
export type { OrderFormMessages, OrderFormProps, OrderFormState } from './OrderForm.tsx';
export { createOrderSchema, orderSchema } from './order-schema.ts';
export type { Order, OrderSchemaMessages, OrderSchemaOptions } from './order-schema.ts';
