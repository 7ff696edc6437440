import { isPopulatedList, type Item, type List } from '../../../src/index.ts';
import type { Entry } from './FileExplorer.tsx';

export function file(content: string): Item<Entry> {
  return { id: content, content, state: 'EMPTY', data: { kind: 'file' } };
}

function folder(content: string, ...children: Item<Entry>[]): Item<Entry> {
  const base = { id: content, content, data: { kind: 'folder' } } as const;
  return isPopulatedList(children)
    ? { ...base, state: 'OPEN', children }
    : { ...base, state: 'EMPTY' };
}

export const project: List<Entry> = [
  { id: 'docs', content: 'docs', state: 'UNLOADED', data: { kind: 'folder' } },
  folder('src', file('app.ts'), file('app.test.ts')),
  folder('tests'),
  file('README.md'),
];
