import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { mount } from '../support/page.tsx';
import { treeIn } from './driver.ts';
import { FileExplorer } from './examples/FileExplorer.tsx';
import { file, project } from './examples/files.ts';

function explorer() {
  const onOpen = vi.fn();
  const readFolder = async () => [file('guide.md')];
  const { canvas } = mount(<FileExplorer initial={project} {...{ readFolder, onOpen }} />);
  const said = (text) => expect(canvas.getByText(text).closest('[aria-live]')).not.toBeNull();
  return { ...treeIn(canvas), canvas, onOpen, said };
}

test('Delete takes the selection if the row is in it, and says what went', async () => {
  const tree = explorer();
  await tree.click('app.ts');
  await tree.click('README.md');
  await tree.choose('tests', 'Delete');
  tree.said('Deleted tests.');
  await tree.choose('app.ts', 'Delete');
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
  await tree.hasSelected('docs');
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
    expect(await tree.canvas.findByRole('textbox')).toHaveValue(name);
    await userEvent.keyboard('{Escape}');
  }

  await userEvent.keyboard('{ArrowDown}{Control>}x{/Control}');
  await tree.click('src');
  expect(tree.canvas.getByRole('button', { name: 'Into' })).toHaveAttribute('aria-disabled');
});
