import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn, mocked, userEvent, waitFor } from '@storybook/test';
import { ItemComponent, ItemsList } from '../../src/index.ts';
import type { ItemModel, ItemsListRowState, ItemsListState } from '../../src/index.ts';
import { viewStates, type EveryStateHasAStory } from '../../workshop/contract/view-states.ts';
import { generated, toppings } from './data.ts';
import { itemsIn } from './driver.ts';
import type * as stories from './ItemsList.stories.tsx';
import { keys } from './keys.ts';
import { SelectionOwner } from './SelectionOwner.tsx';

const meta = {
  title: 'Components/ItemsList',
  component: ItemsList,
  subcomponents: { ItemComponent },
  args: { items: toppings, onItemSelect: fn() },
  render: (args) => <SelectionOwner {...args} />,
  parameters: { keys },
} satisfies Meta<typeof ItemsList>;
export default meta;

type Story = StoryObj<typeof ItemsList>;
export type Coverage = EveryStateHasAStory<typeof stories, ItemsListState, ItemsListRowState>;
const endsIn = viewStates<ItemsListState, ItemsListRowState>();

export const Loading = {
  args: { loading: true },
  parameters: endsIn('loading'),
  play: async ({ canvas, step }) => {
    await step('A notice stands in for the rows', async () => {
      await expect(canvas.getByText('Loading...')).toBeVisible();
      await expect(canvas.queryByRole('listbox')).toBeNull();
    });
  },
} satisfies Story;

export const Empty = {
  args: { items: [] },
  parameters: endsIn('empty'),
  play: async ({ canvas, step }) => {
    await step('It says so, under its heading', async () => {
      await expect(canvas.getByRole('heading', { name: 'Items:', level: 2 })).toBeVisible();
      await expect(canvas.getByText('There are no items.')).toBeVisible();
    });
  },
} satisfies Story;

export const Populated = {
  parameters: endsIn('populated', 'unselected'),
  play: async ({ canvas, step }) => {
    const list = itemsIn(canvas);
    await step('The heading names a multi-select listbox', async () => {
      await expect(list.list()).toHaveAccessibleName('Items:');
      await expect(list.list()).toHaveAttribute('aria-multiselectable', 'true');
      await list.shows('Basil', 'Mozzarella', 'Mushrooms', 'Olives');
    });
    await step('A row is an indicator, then a name', async () => {
      const row = canvas.getByTestId('item-1');
      await expect([...row.children].map((child) => child.textContent)).toEqual(['*', 'Basil']);
      await expect(row).toHaveClass('item');
      await expect(row).not.toHaveClass('selected');
    });
  },
} satisfies Story;

export const SelectedByClick = {
  parameters: endsIn('populated', 'selected', 'unselected'),
  play: async ({ args, canvas, step }) => {
    const list = itemsIn(canvas);
    await step('Click a name', () => userEvent.click(canvas.getByText('Mozzarella')));
    await step('One click is one call, and the parent selects the row', async () => {
      await expect(mocked(args.onItemSelect).mock.calls).toEqual([[toppings[1]]]);
      await list.hasSelected('Mozzarella');
      await expect(list.row('Mozzarella')).toHaveClass('item', 'selected');
    });
  },
} satisfies Story;

export const SelectedByKeyboard = {
  parameters: endsIn('populated', 'selected'),
  play: async ({ args, canvas, step }) => {
    const list = itemsIn(canvas);
    await step('Space selects', () => list.press('{Tab} ', 'Basil'));
    await step('Enter selects', () => list.press('{ArrowDown}{Enter}', 'Mozzarella'));
    await step('Space straight after typing selects what was found', () =>
      list.press('o ', 'Olives'),
    );
    await step('Each was one call', async () => {
      await list.hasSelected('Basil', 'Mozzarella', 'Olives');
      await expect(args.onItemSelect).toHaveBeenCalledTimes(3);
    });
  },
} satisfies Story;

export const DisabledItems = {
  args: {
    items: [
      { id: 'dough', name: 'Dough', selected: true, disabled: true },
      ...toppings.slice(0, 2),
      { id: 'truffle', name: 'Truffle', selected: false, disabled: true },
    ],
  },
  parameters: endsIn('populated', 'disabled'),
  play: async ({ args, canvas, step }) => {
    const list = itemsIn(canvas);
    await step('A disabled row can be reached and read', () => list.press('{Tab}{End}', 'Truffle'));
    await step('Neither keys nor a click select it', async () => {
      await userEvent.keyboard(' {Enter}');
      await list.click('Truffle');
      await list.hasSelected('Dough');
      await expect(args.onItemSelect).not.toHaveBeenCalled();
    });
  },
} satisfies Story;

export const RepeatedId = {
  args: { items: [...toppings, { id: '2', name: 'Parmesan', selected: false }] },
  parameters: endsIn('invalid'),
  play: async ({ canvas, step }) => {
    await step('It names the id', async () => {
      await expect(
        canvas.getByText('The id "2" is repeated. Each item needs its own.'),
      ).toBeVisible();
    });
  },
} satisfies Story;

const longName = 'Slow-roasted cherry tomatoes with garlic, thyme and a little balsamic vinegar';

/** `ItemComponent` in a listbox of the host's own. */
export const RowAlone = {
  render: ({ onItemSelect }) => (
    <ul role="listbox" aria-label="Toppings" style={{ margin: 0, padding: 0 }}>
      <ItemComponent
        model={{ id: 1, name: longName, selected: true }}
        onItemSelect={onItemSelect}
        testid="row"
      />
    </ul>
  ),
  parameters: { endsIn: { root: 'selected', rows: [] }, controls: { disable: true } },
  play: async ({ args, canvas, step }) => {
    await step('It works by keyboard on its own', async () => {
      await itemsIn(canvas).press('{Tab}{Enter}', longName);
      await expect(canvas.getByTestId('row')).toHaveFocus();
      await expect(args.onItemSelect).toHaveBeenCalledOnce();
    });
  },
} satisfies Story;

let many: ItemModel[] | undefined;

export const HundredThousandItems = {
  args: { height: 360 },
  // Large data stays out of the args, which Storybook copies to its panels.
  argTypes: { items: { control: false } },
  loaders: [() => ({ items: (many ??= generated(100_000)) })],
  render: (args, { loaded }) => <SelectionOwner {...args} items={loaded.items} />,
  parameters: endsIn('populated', 'selected'),
  play: async ({ canvas, step }) => {
    const list = itemsIn(canvas);
    await step('Only the rows in view are drawn', () =>
      expect(list.rows().length).toBeLessThan(25),
    );
    await step('End reaches a row that was not drawn', async () => {
      await list.press('{Tab}{End}{Enter}', 'Item 100000');
      await waitFor(() => expect(list.row('Item 99992')).toBeVisible());
    });
    await step('It is selected, and knows its place', async () => {
      await list.hasSelected('Item 100000');
      await expect(list.row('Item 100000')).toHaveAttribute('aria-posinset', '100000');
      await expect(list.row('Item 100000')).toHaveAttribute('aria-setsize', '100000');
    });
  },
} satisfies Story;

/** What a server sends, and a person sees until the scripts have loaded. */
export const BeforeHydration = {
  args: { height: 200 },
  argTypes: { items: { control: false } },
  loaders: [async () => ({ server: await import('react-dom/server') })],
  render: (args, { loaded }) => {
    const html = loaded.server.renderToString(<ItemsList {...args} items={generated(50)} />);
    return <div inert dangerouslySetInnerHTML={{ __html: html }} />;
  },
  parameters: endsIn('populated', 'unselected'),
  play: async ({ canvas, step }) => {
    await step('The list has its height and its first rows, with no inline style', async () => {
      const list = canvas.getByRole('listbox');
      await expect(canvas.getByText('Item 1')).toBeVisible();
      await expect(list).not.toHaveAttribute('style');
      await expect(list.getBoundingClientRect().height).toBe(200);
    });
  },
} satisfies Story;
