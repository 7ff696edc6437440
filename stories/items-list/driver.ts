import { listIn, type Canvas, type ListDriver } from '../support/list-driver.ts';

export function itemsIn(canvas: Canvas): ListDriver {
  return listIn(canvas, 'listbox');
}
