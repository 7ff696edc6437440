import type { Meta, StoryObj } from '@storybook/react';
import { expect, fn, mocked, userEvent, waitFor } from '@storybook/test';
import { MultiLevelList, type Item, type List, type LoadChildren } from '../../src/index.ts';
import type {
  MultiLevelListProps,
  MultiLevelListRowState,
  MultiLevelListState,
  TreeChange,
} from '../../src/index.ts';
import { viewStates, type EveryStateHasAStory } from '../../workshop/contract/view-states.ts';
import { holdNextCall } from '../support/held-calls.ts';
import { startOf } from '../support/start-of.ts';
import { archive, chain, closed, generated, leaf, open, pantry, unloaded, world } from './data.ts';
import { treeIn } from './driver.ts';
import { FileExplorer } from './examples/FileExplorer.tsx';
import fileExplorerSource from './examples/FileExplorer.tsx?raw';
import { file, project } from './examples/files.ts';
import { Navigation } from './examples/Navigation.tsx';
import navigationSource from './examples/Navigation.tsx?raw';
import { Permissions } from './examples/Permissions.tsx';
import permissionsSource from './examples/Permissions.tsx?raw';
import { FilterBox } from './FilterBox.tsx';
import { keys } from './keys.ts';
import type * as stories from './MultiLevelList.stories.tsx';

type Args = Extract<MultiLevelListProps, { 'aria-label': string }>;

const onItemsChange = fn<(next: List) => void>();
const onLargeChange = fn<(summary: string) => void>().mockName('onItemsChange');
const onChange = fn<(change: TreeChange) => void>();
const onItemAction = fn<(item: Item) => void>();
const onSelectedIdsChange = fn<(ids: string[]) => void>();
const loadChildren = fn<LoadChildren>(async ({ content }) => [
  leaf(`${content} 2024`),
  leaf(`${content} 2025`),
]);

const meta = {
  title: 'Components/MultiLevelList',
  component: MultiLevelList,
  args: {
    'aria-label': 'Pantry',
    defaultItems: pantry,
    onItemsChange,
    onChange,
    onItemAction,
    onSelectedIdsChange,
  },
  parameters: { keys },
} satisfies Meta<Args>;
export default meta;

type Story = StoryObj<Args>;
export type Coverage = EveryStateHasAStory<
  typeof stories,
  MultiLevelListState,
  MultiLevelListRowState
>;
const endsIn = viewStates<MultiLevelListState, MultiLevelListRowState>();

/** Large data stays out of the args, which Storybook copies to its panels. */
function withLarge(make: () => List): Pick<Story, 'loaders' | 'render' | 'argTypes'> {
  let items: List | undefined;
  return {
    argTypes: { items: { control: false }, defaultItems: { control: false } },
    loaders: [() => ({ items: (items ??= make()) })],
    render: (args, { loaded }) => (
      <MultiLevelList
        {...args}
        defaultItems={loaded.items}
        // The Actions panel would copy the whole list, so it is told only the size.
        onItemsChange={(next) => onLargeChange(`A list of ${next.length} at the top level`)}
      />
    ),
  };
}

const lazy = { 'aria-label': 'Archive', defaultItems: archive, loadChildren };

export const EmptyList = {
  args: { defaultItems: [] },
  parameters: endsIn('empty'),
  play: async ({ canvas, step }) => {
    await step('It says so, with no tree', async () => {
      await expect(canvas.getByText('There are no items.')).toBeVisible();
      await expect(canvas.queryByRole('tree')).toBeNull();
    });
  },
} satisfies Story;

export const PopulatedList = {
  parameters: endsIn('populated', 'open', 'closed', 'leaf'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('It shows every row that is not under a closed one', async () => {
      await expect(tree.list()).toHaveAccessibleName('Pantry');
      await tree.shows('Fruit', 'Apple', 'Citrus', 'Açaí', 'Vegetables', 'Bread');
    });
    await step('Each row tells where it is', async () => {
      await tree.isAt('Citrus', 2, 2, 3);
      await tree.isAt('Bread', 1, 3, 3);
    });
  },
} satisfies Story;

export const OpenItem = {
  args: { defaultItems: [closed('Fruit', leaf('Apple'), leaf('Pear'))] },
  parameters: endsIn('populated', 'open'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Click a closed row', () => tree.click('Fruit'));
    await step('Its children show, and the change is reported once', async () => {
      await tree.shows('Fruit', 'Apple', 'Pear');
      await expect(onChange.mock.calls).toEqual([[{ type: 'open', ids: ['Fruit'] }]]);
      await expect(onItemsChange.mock.calls).toEqual([
        [[open('Fruit', leaf('Apple'), leaf('Pear'))]],
      ]);
    });
  },
} satisfies Story;

export const ClosedItem = {
  args: { defaultItems: [open('Fruit', open('Citrus', leaf('Lime')))] },
  parameters: endsIn('populated', 'closed'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Click an open row', () => tree.click('Fruit'));
    await step('Its descendants are hidden, and keep their own states', async () => {
      await tree.shows('Fruit');
      await expect(onItemsChange.mock.calls).toEqual([
        [[closed('Fruit', open('Citrus', leaf('Lime')))]],
      ]);
    });
  },
} satisfies Story;

export const LeafItem = {
  args: { defaultItems: [leaf('Bread')] },
  parameters: endsIn('populated', 'leaf'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Click it, then try to open it', async () => {
      await tree.click('Bread');
      await tree.press('{Forward} {Back}', 'Bread');
    });
    await step('The click alone is its action, and nothing opens', async () => {
      await expect(onItemAction.mock.calls).toEqual([[leaf('Bread')]]);
      await expect(onItemsChange).not.toHaveBeenCalled();
      await expect(tree.row('Bread')).not.toHaveAttribute('aria-expanded');
    });
  },
} satisfies Story;

export const EveryKey = {
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Tab enters at the first row', () => tree.press('{Tab}', 'Fruit'));
    await step('Up and Down move, and stop at the ends', async () => {
      await tree.press('{ArrowUp}{ArrowDown}', 'Apple');
      await tree.press('{End}{ArrowDown}{ArrowUp}', 'Vegetables');
    });
    await step('Home, End, PageUp and PageDown jump', async () => {
      await tree.press('{Home}', 'Fruit');
      await tree.press('{PageDown}', 'Bread');
      await tree.press('{PageUp}', 'Fruit');
    });
    await step('Typing finds a row, whatever its accents', () => tree.press('aca', 'Açaí'));
    await step('* opens the siblings; Right goes in and Left comes out', async () => {
      await tree.press('*{ArrowUp}', 'Lime');
      await tree.press('{Back}{Forward}', 'Lemon');
    });
    await step('Enter and Space toggle', async () => {
      await tree.press('{Back}{Enter}', 'Citrus');
      await tree.isOpen('Citrus', false);
      await tree.press(' ', 'Citrus');
      await tree.isOpen('Citrus');
    });
  },
} satisfies Story;

export const EveryBranchByKeyboard = {
  parameters: endsIn('populated', 'closed'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Open every branch', async () => {
      await tree.press('{Tab}{ArrowDown}{ArrowDown}{Forward}{End}{ArrowUp}{Forward}', 'Vegetables');
      await expect(tree.rows()).toHaveLength(11);
      await expect(canvas.queryByRole('treeitem', { expanded: false })).toBeNull();
    });
    await step('Close every branch, innermost first', async () => {
      await tree.press('{Forward}{Back}{Back}{Back}', 'Vegetables');
      await tree.press('c{Back}{Back}{Back}', 'Fruit');
      await tree.shows('Fruit', 'Vegetables', 'Bread');
      await expect(JSON.stringify(onItemsChange.mock.lastCall)).not.toContain('OPEN');
    });
  },
} satisfies Story;

const sentence = 'A name that goes on for far longer than any one line of the list could ever hold';
const longText: List = [
  open(sentence, leaf('Unbroken'.repeat(12)), leaf('<b>Markup stays text</b>')),
];

export const LongText = {
  args: { defaultItems: longText },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Long text wraps', async () => {
      await expect(tree.row(sentence).offsetHeight).toBeGreaterThan(50);
      await expect(tree.row('<b>Markup stays text</b>')).toBeVisible();
    });
  },
} satisfies Story;

export const LongTextWindowed = {
  args: { defaultItems: longText, height: 160 },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    await step('Rows keep to one line, with the full text in a tooltip', async () => {
      await expect(treeIn(canvas).row(sentence).offsetHeight).toBeLessThan(50);
      await expect(canvas.getByTitle(sentence)).toBeVisible();
    });
  },
} satisfies Story;

export const RightToLeft = {
  globals: { direction: 'rtl' },
  args: {
    'aria-label': 'المؤن',
    defaultItems: [closed('فواكه', leaf('تفاح'), leaf('ليمون')), closed('خضروات', leaf('جزر'))],
  },
  parameters: endsIn('populated', 'open', 'closed'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Left opens and goes in', () => tree.press('{Tab}{ArrowLeft}{ArrowLeft}', 'تفاح'));
    await step('Right comes out', () => tree.press('{ArrowRight}', 'فواكه'));
  },
} satisfies Story;

export const RepeatedId = {
  args: { defaultItems: [closed('Fruit', leaf('Tomato')), closed('Vegetables', leaf('Tomato'))] },
  parameters: endsIn('invalid'),
  play: async ({ canvas, step }) => {
    await step('It names the id, though both rows would be hidden', async () => {
      await expect(
        canvas.getByText('The id "Tomato" is repeated. Each item needs its own.'),
      ).toBeVisible();
      await expect(canvas.queryByRole('tree')).toBeNull();
    });
  },
} satisfies Story;

/** Real data through `toItems`, from the countries-list package. */
export const World = {
  ...withLarge(world),
  args: { 'aria-label': 'Languages of the world' },
  parameters: endsIn('populated', 'open', 'closed', 'leaf'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Find a continent, and open it', () =>
      tree.press('{Tab}south{Forward}', 'South America'),
    );
    await step('Find a country, and open it', () => tree.press('par{Enter}', 'Paraguay'));
    await step('Its languages follow', () => tree.press('{Forward}', 'Spanish (Español)'));
  },
} satisfies Story;

export const SingleSelection = {
  args: { selectionMode: 'single', defaultSelectedIds: ['Bread'] },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Tab enters at the selected row', () => tree.press('{Tab}', 'Bread'));
    await step('A click on a row selects it, and on a chevron opens it', async () => {
      await tree.click('Citrus');
      await tree.isOpen('Citrus', false);
      await tree.clickChevron('Citrus');
      await tree.click('Lime');
      await tree.click('Lime');
    });
    await step('Each change was reported once', async () => {
      await tree.hasSelected('Lime');
      await expect(onSelectedIdsChange.mock.calls).toEqual([[['Citrus']], [['Lime']]]);
      await expect(onItemAction).not.toHaveBeenCalled();
    });
  },
} satisfies Story;

export const MultipleSelection = {
  args: { selectionMode: 'multiple', defaultSelectedIds: ['Leek', 'Citrus'] },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Each click flips one row', async () => {
      await tree.click('Citrus');
      await tree.click('Apple');
      await tree.click('Bread');
    });
    await step('The hidden selection is kept', async () => {
      await expect(tree.list()).toHaveAttribute('aria-multiselectable', 'true');
      await tree.hasSelected('Apple', 'Bread');
      await expect(onSelectedIdsChange).toHaveBeenLastCalledWith(['Leek', 'Apple', 'Bread']);
    });
  },
} satisfies Story;

export const RangeSelection = {
  args: { selectionMode: 'multiple' },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    const user = userEvent.setup();
    await step('Shift+click selects a range', async () => {
      await tree.click('Apple');
      await user.keyboard('{Shift>}');
      await user.click(tree.row('Vegetables'));
      await tree.hasSelected('Apple', 'Citrus', 'Açaí', 'Vegetables');
    });
    await step('Shift+Up shrinks it', async () => {
      await user.keyboard('{ArrowUp}{/Shift}');
      await tree.hasSelected('Apple', 'Citrus', 'Açaí');
    });
  },
} satisfies Story;

export const Unloaded = {
  args: lazy,
  parameters: endsIn('populated', 'unloaded'),
  play: async ({ canvas, step }) => {
    await step('It can be opened, and nothing is fetched until then', async () => {
      await treeIn(canvas).isOpen('Invoices', false);
      await expect(loadChildren).not.toHaveBeenCalled();
    });
  },
} satisfies Story;

export const Loading = {
  args: lazy,
  parameters: endsIn('populated', 'loading'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Open a row twice', async () => {
      holdNextCall(loadChildren);
      await tree.click('Invoices');
      await tree.click('Invoices');
    });
    await step('It loads once, and says so', async () => {
      await tree.announces('Loading Invoices.');
      await expect(tree.row('Invoices')).toHaveAccessibleDescription('Loading...');
      await expect(mocked(loadChildren).mock.calls).toEqual([
        [archive[0], { signal: expect.objectContaining({ aborted: false }) }],
      ]);
    });
  },
} satisfies Story;

export const Loaded = {
  args: lazy,
  parameters: endsIn('populated', 'open', 'leaf'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    const invoices = holdNextCall(loadChildren);
    const receipts = holdNextCall(loadChildren);
    await step('* starts both loads', () => tree.press('{Tab}*', 'Invoices'));
    await step('One has nothing in it, and becomes a leaf', async () => {
      await receipts.resolve([]);
      await tree.announces('Receipts is empty.');
      await expect(tree.row('Receipts')).not.toHaveAttribute('aria-expanded');
    });
    await step('The other opens', async () => {
      await invoices.resolve([leaf('January')]);
      await tree.announces('Loaded 1 item in Invoices.');
      await tree.shows('Invoices', 'January', 'Receipts', 'Read me');
    });
  },
} satisfies Story;

export const LoadFailed = {
  args: lazy,
  parameters: endsIn('populated', 'failed'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('A load fails', async () => {
      const request = holdNextCall(loadChildren);
      await tree.click('Invoices');
      await request.reject();
    });
    await step('The row shows it, and it is announced', async () => {
      await tree.announces('Could not load Invoices. Press Enter to retry.');
      await expect(tree.row('Invoices')).toHaveAccessibleDescription('Failed. Retry');
    });
  },
} satisfies Story;

export const ReplyRefused = {
  args: lazy,
  parameters: endsIn('populated', 'failed'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('A reply repeats an id', async () => {
      const request = holdNextCall(loadChildren);
      await tree.click('Invoices');
      await request.resolve([leaf('Read me')]);
    });
    await step('That row alone fails, and the cause is shown', async () => {
      await expect(await canvas.findByText(/The id "Read me" is repeated/)).toBeVisible();
      await expect(tree.row('Invoices')).toHaveAccessibleDescription('Failed. Retry');
    });
  },
} satisfies Story;

export const LoadRetried = {
  args: { ...lazy, selectionMode: 'single' },
  parameters: endsIn('populated', 'open'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('The loader throws', async () => {
      loadChildren.mockImplementationOnce(() => {
        throw new Error('No connection.');
      });
      await tree.clickChevron('Invoices');
    });
    await step('A click on Retry loads the row, and does not select it', async () => {
      await userEvent.click(await canvas.findByText('Failed. Retry'));
      await tree.announces('Loaded 2 items in Invoices.');
      await tree.hasSelected();
    });
  },
} satisfies Story;

export const Filtered = {
  render: (args) => <FilterBox {...args} />,
  parameters: endsIn('populated', 'open', 'leaf'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Type a filter', () => userEvent.type(canvas.getByLabelText('Filter'), 'CA'));
    await step('Matches and their ancestors show, marked and counted', async () => {
      await tree.shows('Fruit', 'Açaí', 'Vegetables', 'Roots', 'Carrot');
      await tree.isAt('Açaí', 2, 1, 1);
      await expect(canvas.getAllByRole('mark').map((mark) => mark.textContent)).toEqual([
        'ça',
        'Ca',
      ]);
      await tree.announces('2 matches.');
      await expect(canvas.getByLabelText('Filter')).toHaveFocus();
    });
  },
} satisfies Story;

export const FilterCleared = {
  render: (args) => <FilterBox {...args} />,
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('A match opens to show all that it holds', async () => {
      await userEvent.type(canvas.getByLabelText('Filter'), 'citrus');
      await tree.announces('1 match.');
      await tree.click('Citrus');
      await tree.shows('Fruit', 'Citrus', 'Lemon', 'Lime');
    });
    await step('Its ancestor closes', async () => {
      await tree.click('Fruit');
      await tree.shows('Fruit');
    });
    await step('Clearing the filter restores the earlier open states', async () => {
      await userEvent.clear(canvas.getByLabelText('Filter'));
      await tree.shows('Fruit', 'Apple', 'Citrus', 'Açaí', 'Vegetables', 'Bread');
      await expect(onItemsChange).not.toHaveBeenCalled();
    });
  },
} satisfies Story;

export const NoMatches = {
  render: (args) => <FilterBox {...args} />,
  parameters: endsIn('no-matches'),
  play: async ({ canvas, step }) => {
    await step('Type what no row holds', () =>
      userEvent.type(canvas.getByLabelText('Filter'), 'Kiwi '),
    );
    await step('It says so', () => treeIn(canvas).announces('Nothing matches "Kiwi".'));
  },
} satisfies Story;

export const CustomRows = {
  args: {
    filter: 'r',
    renderItem: ({ children }, label) => (
      <>
        {label}{' '}
        {children && (
          <small style={{ color: 'var(--cw-color-text-muted)' }}>({children.length})</small>
        )}
      </>
    ),
  },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    await step('Parents show a count beside their marked text', async () => {
      await expect(treeIn(canvas).row('Fruit (3)')).toContainElement(
        canvas.getAllByRole('mark')[0] ?? null,
      );
    });
  },
} satisfies Story;

/** Past level 8 rows stop indenting and show their level. */
export const DeepChain = {
  args: { 'aria-label': 'Levels', defaultItems: chain(12) },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const firstPart = (name: string): Element | null => treeIn(canvas).row(name).firstElementChild;
    await step('Indenting stops at level 8, and numbers take over', async () => {
      await expect(startOf(firstPart('Level 8'))).toBeGreaterThan(startOf(firstPart('Level 7')));
      await expect(startOf(firstPart('Level 11'))).toBe(startOf(firstPart('Level 8')));
      await expect(startOf(canvas.getByText('12'))).toBe(startOf(canvas.getByText('9')));
      await expect(canvas.getByText('9')).toBeVisible();
      await expect(canvas.queryByText('8')).toBeNull();
    });
  },
} satisfies Story;

export const HundredThousandItems = {
  args: { 'aria-label': 'Inventory', height: 360 },
  ...withLarge(() => generated(100_000)),
  parameters: endsIn('populated', 'open', 'leaf'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Only the rows in view are drawn', () =>
      expect(tree.rows().length).toBeLessThan(25),
    );
    await step('End reaches a row that was not drawn', async () => {
      await tree.press('{Tab}{End}', 'Item 100000');
      await tree.isAt('Item 100000', 1, 10, 10);
    });
    await step('So does Home', async () => {
      await tree.press('{Home}', 'Item 1');
      await waitFor(() => expect(tree.row('Item 8')).toBeVisible());
    });
  },
} satisfies Story;

export const DisabledRows = {
  args: {
    selectionMode: 'multiple',
    isItemDisabled: ({ id }) => id === 'Citrus' || id === 'Bread',
  },
  parameters: endsIn('populated', 'disabled'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('A disabled row is focused and opened, but not selected or run', async () => {
      await tree.press('{Tab}{End} {Enter}c {Forward}', 'Citrus');
      await tree.isOpen('Citrus');
      await tree.hasSelected();
      await expect(onItemAction).not.toHaveBeenCalled();
    });
    await step('Selecting all passes over it', async () => {
      await tree.press('{Control>}a{/Control}', 'Citrus');
      await tree.hasSelected('Fruit', 'Apple', 'Lemon', 'Lime', 'Açaí', 'Vegetables');
    });
  },
} satisfies Story;

const editable = { canRename: true, canMove: true };

export const MenuOpen = {
  args: {
    ...editable,
    itemActions: () => [
      { label: 'Reorder from the shop', onAction: onItemAction },
      { label: 'Throw away', onAction: onItemAction, disabled: true },
    ],
  },
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    await step("A row's button opens its menu", () => treeIn(canvas).openMenu('Apple'));
    await step("Rename and Move come before the app's actions", async () => {
      await expect(canvas.getByRole('menu')).toHaveAccessibleName('Actions for Apple');
      await expect(canvas.getAllByRole('menuitem').map((line) => line.textContent)).toEqual([
        'Rename',
        'Move',
        'Reorder from the shop',
        'Throw away',
      ]);
      await expect(canvas.getByRole('menuitem', { name: 'Rename' })).toHaveFocus();
    });
  },
} satisfies Story;

export const Renaming = {
  args: editable,
  parameters: endsIn('renaming', 'renaming'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('F2 edits a name, and Enter keeps it', async () => {
      await userEvent.keyboard('{Tab}{End}{F2}Toast{Enter}');
      await tree.announces('Renamed Bread to Toast.');
      await expect(onChange.mock.calls).toEqual([
        [{ type: 'rename', id: 'Bread', content: 'Toast' }],
      ]);
    });
    await step('So does the menu', async () => {
      await tree.choose('Apple', 'Rename');
      await userEvent.keyboard('Pear');
      await expect(canvas.getByRole('textbox', { name: 'New name for Apple' })).toHaveValue('Pear');
    });
  },
} satisfies Story;

export const NameRefused = {
  args: {
    canRename: true,
    validateName: (name) => (name === 'Citrus' ? 'Fruit already holds a Citrus.' : undefined),
  },
  parameters: endsIn('renaming', 'name-refused'),
  play: async ({ canvas, step }) => {
    await step('Type a name that the app refuses', async () => {
      await userEvent.keyboard('{Tab}{ArrowDown}{F2}Citrus{Enter}');
    });
    await step('The field keeps it, and says why', async () => {
      await expect(await canvas.findByRole('alert')).toHaveTextContent('already holds');
      await expect(canvas.getByRole('textbox')).toHaveValue('Citrus');
      await expect(canvas.getByRole('textbox')).toHaveAccessibleDescription(/already holds/);
      await expect(onChange).not.toHaveBeenCalled();
    });
  },
} satisfies Story;

export const NameDropped = {
  args: NameRefused.args,
  parameters: endsIn('populated'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step("With a name refused, open another row's menu and close it", async () => {
      await userEvent.keyboard('{Tab}{ArrowDown}{F2}Citrus{Enter}');
      await canvas.findByRole('alert');
      await tree.openMenu('Bread');
      await tree.press('{Escape}', 'Bread');
    });
    await step('The field has gone, and the tree says what became of the name', async () => {
      await expect(canvas.queryByRole('textbox')).toBeNull();
      await expect(canvas.getByRole('alert')).toHaveTextContent(
        'Apple was not renamed to "Citrus". Fruit already holds a Citrus.',
      );
    });
  },
} satisfies Story;

/** On a touch screen, the current row has a grip by which a finger drags it. */
export const GripForTouch = {
  args: editable,
  // A story cannot ask for a coarse pointer, so this stands in for that media query.
  decorators: (Story) => (
    <div className="as-on-touch">
      <style>{'.as-on-touch .cw-tree-grip { display: grid }'}</style>
      <Story />
    </div>
  ),
  parameters: endsIn('populated'),
  play: async ({ canvas, canvasElement, step }) => {
    await step('The grip follows the current row', async () => {
      await treeIn(canvas).press('{Tab}{End}', 'Bread');
      const [grip, ...others] = canvasElement.querySelectorAll<HTMLElement>('.cw-tree-grip');
      await expect(grip).toBeVisible();
      await expect(grip?.closest('[role=treeitem]')).toHaveFocus();
      await expect(others).toEqual([]);
    });
  },
} satisfies Story;

export const MovingBefore = {
  args: editable,
  parameters: endsIn('moving', 'moving', 'drop-before'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Ctrl+X picks a row up', async () => {
      await tree.press('{Tab}{End}{Control>}x{/Control}', 'Bread');
      await tree.announces(
        'Moving Bread. Go to a row. Space changes the place, Enter moves, and Escape cancels.',
      );
    });
    await step('Each step is announced', async () => {
      await tree.press('{ArrowUp}{ArrowUp}', 'Açaí');
      await tree.announces('Before Açaí');
    });
  },
} satisfies Story;

export const MovingInto = {
  args: { ...editable, selectionMode: 'multiple', defaultSelectedIds: ['Apple', 'Açaí'] },
  parameters: endsIn('moving', 'drop-into'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('The menu picks up the whole selection', async () => {
      await tree.choose('Apple', 'Move');
      await expect(canvas.getByRole('group', { name: 'Moving 2 items.' })).toBeVisible();
    });
    await step('A click chooses a row, and selects nothing', async () => {
      await tree.click('Vegetables');
      await tree.announces('Into Vegetables');
      await tree.hasSelected('Apple', 'Açaí');
    });
  },
} satisfies Story;

export const MovingAfter = {
  args: { canMove: ({ parent }) => parent?.state !== 'EMPTY' },
  parameters: endsIn('moving', 'drop-after'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Single clicks move a row', async () => {
      await tree.choose('Bread', 'Move');
      await tree.click('Apple');
      await userEvent.click(canvas.getByRole('button', { name: 'Before Apple' }));
      await tree.announces('Moved Bread before Apple.');
      await tree.shows('Fruit', 'Bread', 'Apple', 'Citrus', 'Açaí', 'Vegetables');
    });
    await step('A place that the app forbids is not offered', async () => {
      await tree.choose('Bread', 'Move');
      await tree.click('Açaí');
      await expect(canvas.getByRole('button', { name: 'Into' })).toHaveAttribute('aria-disabled');
    });
  },
} satisfies Story;

export const MovingWithChecks = {
  args: {
    canMove: true,
    selectionMode: 'checkbox',
    defaultSelectedIds: ['Fruit'],
    isItemDisabled: ({ id }) => id === 'Vegetables',
  },
  parameters: endsIn('populated', 'disabled'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Neither a disabled row nor a checked leaf takes a drop', async () => {
      await tree.choose('Bread', 'Move');
      for (const name of ['Vegetables', 'Apple']) {
        await tree.click(name);
        await expect(canvas.getByRole('button', { name: 'Into' })).toHaveAttribute('aria-disabled');
      }
    });
    await step('A row that joins a checked parent stays unchecked', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'After Apple' }));
      await tree.announces('Moved Bread after Apple.');
      await expect(tree.row('Bread').ariaChecked).toBe('false');
      await expect(onSelectedIdsChange.mock.calls).toEqual([
        [['Apple', 'Citrus', 'Lemon', 'Lime', 'Açaí']],
      ]);
    });
  },
} satisfies Story;

export const LoadingWindowed = {
  ...withLarge(() => [
    unloaded('Folder 1'),
    ...Array.from({ length: 999 }, (_, index) => unloaded(`Folder ${index + 2}`)),
  ]),
  args: { 'aria-label': 'Archive', height: 216, loadChildren },
  parameters: endsIn('populated', 'open', 'closed', 'unloaded'),
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    const first = holdNextCall(loadChildren);
    const second = holdNextCall(loadChildren);
    await step('Open two rows, close the second while it loads, and go far away', async () => {
      await tree.press('{Tab}{Forward}{ArrowDown}{Forward}{Back}{End}', 'Folder 1000');
    });
    await step('Their replies leave the focused row in place', async () => {
      const { top } = tree.row('Folder 1000').getBoundingClientRect();
      await first.resolve([leaf('January'), leaf('February')]);
      await second.resolve([leaf('March')]);
      await tree.announces('Loaded 1 item in Folder 2.');
      await tree.hasFocus('Folder 1000');
      await expect(tree.row('Folder 1000').getBoundingClientRect().top).toBeCloseTo(top, 0);
    });
    await step('The first has opened, and the second has not', async () => {
      await tree.press('{Home}{ArrowDown}', 'January');
      await tree.isOpen('Folder 2', false);
    });
  },
} satisfies Story;

const example = (code: string): object => ({
  controls: { disable: true },
  docs: { source: { code } },
});

/** Typed data, a store that applies changes, lazy folders, renaming, moving, a menu and undo. */
export const FileExplorerExample = {
  render: () => (
    <FileExplorer
      initial={project}
      readFolder={async () => [file('guide.md')]}
      onOpen={onItemAction}
    />
  ),
  parameters: { ...endsIn('populated'), ...example(fileExplorerSource) },
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Make a file in an empty folder, and name it', async () => {
      await tree.choose('tests', 'New file');
      await userEvent.type(
        await canvas.findByRole('textbox', { name: /^New name/ }),
        'setup.ts{Enter}',
        {
          skipClick: true,
        },
      );
      await tree.announces('Renamed untitled to setup.ts.');
    });
    await step('Move a file there', async () => {
      await tree.choose('app.test.ts', 'Move');
      await tree.press('{ArrowDown}', 'tests');
      await userEvent.keyboard('{Enter}');
      await tree.announces('Moved app.test.ts into tests.');
      await tree.shows('docs', 'src', 'app.ts', 'tests', 'setup.ts', 'app.test.ts', 'README.md');
    });
    await step('A double click opens a file, and does not select it', async () => {
      await userEvent.dblClick(tree.row('README.md'));
      await expect(onItemAction.mock.calls).toEqual([[file('README.md')]]);
      await tree.hasSelected();
    });
  },
} satisfies Story;

/** The selection keeps the rows that a filter hides, so the menu counts them. */
export const DeletingUnderFilter = {
  render: FileExplorerExample.render,
  parameters: { ...endsIn('populated'), ...example(fileExplorerSource) },
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    const deleteUnderFilter = async (line: string): Promise<void> => {
      await userEvent.type(canvas.getByLabelText('Filter'), 'app');
      await tree.choose('app.ts', line);
      await tree.shows('src', 'app.test.ts');
    };
    await step('Select two files, hide one, and delete both', async () => {
      await tree.click('app.ts');
      await tree.click('README.md');
      await deleteUnderFilter('Delete 2 items');
      await expect(canvas.getByText('Deleted app.ts, README.md.')).toBeVisible();
    });
    await step('Undo puts them back, in sight', async () => {
      await userEvent.click(canvas.getByRole('button', { name: 'Undo' }));
      await tree.shows('docs', 'src', 'app.ts', 'app.test.ts', 'tests', 'README.md');
      await waitFor(() => tree.hasFocus('app.ts'));
    });
    await step('A file that is not selected goes alone', async () => {
      await deleteUnderFilter('Delete');
      await tree.hasFocus('app.test.ts');
    });
  },
} satisfies Story;

/** Check boxes, with rows that cannot be changed. */
export const PermissionsExample = {
  render: () => <Permissions onSave={onSelectedIdsChange} />,
  parameters: { ...endsIn('populated', 'disabled'), ...example(permissionsSource) },
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    const checks = (): string =>
      tree
        .rows()
        .map((row) => row.ariaChecked)
        .join(' ');
    await step('Checking a parent checks all that it can', async () => {
      await tree.click('Articles');
      await tree.click('Billing');
      await expect(checks()).toBe('true true true true mixed true false');
    });
    await step('Clearing one leaves its disabled row alone too', async () => {
      await tree.click('Articles');
      await userEvent.click(canvas.getByRole('button', { name: 'Save' }));
      await expect(checks()).toBe('mixed true false false mixed true false');
      await expect(onSelectedIdsChange.mock.calls).toEqual([
        [['articles.read', 'billing.invoices']],
      ]);
    });
  },
} satisfies Story;

/** Real links, of which one is the current page. */
export const NavigationExample = {
  render: () => <Navigation firstPage="guides/testing" />,
  parameters: { ...endsIn('populated'), ...example(navigationSource) },
  play: async ({ canvas, step }) => {
    const tree = treeIn(canvas);
    await step('Tab enters at the current page', () => tree.press('{Tab}', 'Testing'));
    await step('Enter follows a link, and shows what is under it', async () => {
      await tree.press('{ArrowDown}{Enter}{ArrowDown}', 'Props');
      await expect(canvas.getByRole('treeitem', { current: 'page' })).toBe(tree.row('Reference'));
      await expect(tree.row('Props')).toHaveAttribute('href', '#/reference/props');
    });
  },
} satisfies Story;
