import { groupBy } from '../../workshop/lib/group-by.ts';
import {
  isSampleText,
  keyLabels,
  type KeyRow,
  type KeyTable,
} from '../../workshop/contract/key-table.ts';

/** The parts of a stories file's default export that are read here. */
interface Meta {
  title?: string;
  component?: unknown;
  subcomponents?: Record<string, unknown>;
  parameters?: Record<string, unknown> & { keys?: KeyTable };
}

/** A context has a `$$typeof` too. */
const WRAPPERS = ['react.memo', 'react.forward_ref', 'react.lazy'].map(Symbol.for);

function isComponent(name: string, value: unknown): boolean {
  if (!/^[A-Z][a-z]/.test(name)) return false;
  if (typeof value === 'function') return !(value.prototype instanceof Error);
  return WRAPPERS.includes(Object(value).$$typeof);
}

/** The names of the library's components that are the subject of no stories file. */
export function componentsWithNoStories(library: object, metas: Meta[]): string[] {
  const shown = new Set<unknown>(
    metas.flatMap((meta) => [meta.component, ...Object.values(meta.subcomponents ?? {})]),
  );
  return Object.entries(library)
    .filter(([name, value]) => isComponent(name, value) && !shown.has(value))
    .map(([name]) => name);
}

function keysOf(row: KeyRow): string {
  const keys = keyLabels(row).map((label) => `<kbd>${label}</kbd>`);
  return isSampleText(row) ? 'Any letters' : keys.join(' ');
}

function keySection({ title = '', parameters }: Meta): string[] {
  const table: KeyTable = parameters?.keys ?? [];
  if (table.length === 0) return [];
  const rows = [...groupBy(table, ({ does }) => does)].map(
    ([does, same]) => `| ${same.map(keysOf).join(', ')} | ${does} |`,
  );
  return [`## ${title.split('/').at(-1)}`, ['| Key | Does |', '| --- | --- |', ...rows].join('\n')];
}

/** The keyboard page of the manual, from the tables that the real-key tests run. */
export function keyboardPage(metas: Meta[]): string {
  const sections = [
    '# Keyboard',
    'Tab and Shift+Tab reach every control. Each line below is a test that presses the real key. ' +
      "This page is generated from each component's `keys.ts` by `npm run test:update`.",
    ...metas.flatMap(keySection),
  ];
  return `${sections.join('\n\n')}\n`;
}
