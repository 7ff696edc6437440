import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mount } from '../support/page.tsx';
import { clickRepeatedly } from '../support/real-input.ts';
import { treeIn } from './driver.ts';
import { FileExplorer } from './examples/FileExplorer.tsx';
import { file, project } from './examples/files.ts';

function explorer() {
  const onOpen = vi.fn();
  const readFolder = async () => [file('guide.md')];
  const { canvas } = mount(<FileExplorer initial={project} {...{ readFolder, onOpen }} />);
  const said = (text) => expect(canvas.getByText(text).closest('[aria-live]')).not.toBeNull();
  const undoButton = () => canvas.getByRole('button', { name: 'Undo' });
  return { ...treeIn(canvas), canvas, onOpen, said, undoButton };
}

test('Delete takes the selection if the row is in it, and says what went', async () => {
  const tree = explorer();
  await tree.click('app.ts');
  await tree.click('README.md');
  await tree.choose('tests', 'Delete');
  tree.said('Deleted tests.');
  await tree.choose('app.ts', 'Delete 2 items');
  tree.said('Deleted app.ts, README.md.');
  await tree.shows('docs', 'src', 'app.test.ts');
});

test('a selected file leaves the selection when its folder is deleted', async () => {
  const tree = explorer();
  await tree.click('app.ts');
  await tree.click('README.md');
  await tree.choose('src', 'Delete');
  // An id that stayed in the selection would make this change impossible.
  await tree.choose('README.md', 'Delete');
  await tree.shows('docs', 'tests');
});

test('a double click opens a folder, and reads it if need be', async () => {
  const tree = explorer();
  await userEvent.dblClick(tree.row('docs'));
  await tree.canvas.findByRole('treeitem', { name: 'guide.md' });
  await tree.hasSelected();
  expect(tree.onOpen).not.toHaveBeenCalled();
});

test('neither a new name, a new file nor a move makes two files share a name', async () => {
  const tree = explorer();
  await tree.choose('app.ts', 'Rename');
  await userEvent.keyboard('app.test.ts{Enter}');
  expect(await tree.canvas.findByRole('alert')).toHaveTextContent('is already there');
  await userEvent.keyboard('{Escape}');

  for (const [folder, name] of [
    ['src', 'untitled'],
    ['tests', 'untitled'],
    ['tests', 'untitled 2'],
  ]) {
    await tree.choose(folder, 'New file');
    expect(await tree.canvas.findByRole('textbox', { name: /^New name/ })).toHaveValue(name);
    await userEvent.keyboard('{Escape}');
  }

  await userEvent.keyboard('{ArrowDown}{Control>}x{/Control}');
  await tree.click('src');
  expect(tree.canvas.getByRole('button', { name: 'Into' })).toHaveAttribute('aria-disabled');
});

test('files that were only opened do not go with one that is deleted', async () => {
  const tree = explorer();
  for (const name of ['app.ts', 'app.test.ts', 'README.md'])
    await userEvent.dblClick(tree.row(name));
  await tree.choose('app.ts', 'Delete');
  expect(tree.onOpen).toHaveBeenCalledTimes(3);
  await tree.shows('docs', 'src', 'app.test.ts', 'tests', 'README.md');
});

test.each([
  ['app.ts', ['docs', 'src', 'tests']],
  ['src', ['docs', 'tests']],
])('Delete on %s counts and takes what Move would, and Undo puts it back', async (name, left) => {
  const tree = explorer();
  await tree.click('src');
  await userEvent.click(tree.row('app.test.ts'), { modifiers: ['Shift'] });
  await tree.click('README.md');
  await tree.choose(name, 'Move');
  const [count] = tree.canvas.getByText(/^Moving/, { selector: 'strong' }).textContent.match(/\d/);
  await userEvent.keyboard('{Escape}');
  await tree.choose(name, `Delete ${count} items`);
  await tree.shows(...left);
  await userEvent.click(tree.undoButton());
  await tree.shows('docs', 'src', 'app.ts', 'app.test.ts', 'tests', 'README.md');
  await vi.waitFor(() => tree.hasFocus(name));
});

test('Undo takes back one deletion at a time, into a folder that has changed since', async () => {
  const tree = explorer();
  await tree.choose('app.test.ts', 'Delete');
  await tree.choose('README.md', 'Delete');
  await tree.choose('tests', 'Rename');
  await userEvent.keyboard('README.md{Enter}');
  await tree.choose('app.ts', 'Move');
  await userEvent.keyboard('{End}{Enter}');
  await clickRepeatedly([tree.undoButton()], 2);
  await tree.shows('docs', 'src', 'README.md', 'README.md 2', 'app.ts');
  await userEvent.click(tree.undoButton());
  await tree.isAt('app.test.ts', 2, 1, 1);
});
