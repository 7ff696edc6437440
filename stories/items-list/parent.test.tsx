import { fireEvent } from '@storybook/test';
import { expect, test, vi } from 'vitest';
import { ItemsList } from '../../src/index.ts';
import { mount } from '../support/page.tsx';
import { generated, toppings } from './data.ts';
import { itemsIn } from './driver.ts';

test('each change of state is announced, and the focused row is found again after loading', async () => {
  const ui = (props) => (
    <ItemsList items={toppings} onItemSelect={() => {}} height={200} {...props} />
  );
  const { canvas, update } = mount(ui());
  const list = itemsIn(canvas);
  await list.press('{Tab}{End}', 'Olives');
  update(ui({ loading: true }));
  await list.announces('Loading...');
  update(ui());
  await list.announces('4 items.');
  await list.hasFocus('Olives');
  update(ui({ items: generated(1) }));
  await list.announces('1 item.');
  update(ui({ items: generated(1000), headingLevel: 3, messages: { heading: 'Choix' } }));
  await list.announces('1,000 items.');
  expect(canvas.getByRole('heading', { level: 3 })).toHaveTextContent('Choix');
});

test('Tab enters at the first selected row, and a held key calls the latest callback once', async () => {
  const items = toppings.map((item) => ({ ...item, selected: item.id > 2 }));
  const stale = vi.fn();
  const onItemSelect = vi.fn();
  const { canvas, update } = mount(<ItemsList items={items} onItemSelect={stale} />);
  update(<ItemsList items={items} onItemSelect={onItemSelect} />);
  await itemsIn(canvas).press('{Tab}{Enter}', 'Mushrooms');
  await fireEvent.keyDown(document.activeElement, { key: 'Enter', repeat: true });
  expect(onItemSelect.mock.calls).toEqual([[items[2]]]);
});
