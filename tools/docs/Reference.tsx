import type { ArgTypes } from '@storybook/react';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { isSampleText, keyLabels, type KeyTable } from '../../workshop/contract/key-table.ts';
import { groupBy } from '../../workshop/lib/group-by.ts';
import type { NamedType } from './docgen/named-types.ts';
import { Prose } from './Prose.tsx';
import { Table } from './Table.tsx';

/** Each name that the page spells out is a link to that place. */
function linked(type: string, types: NamedType[]): ReactNode[] {
  return type.split(/\b/).map((word, index) =>
    types.some(({ name }) => name === word) ? (
      <a key={index} className="docs-link" href={`#type-${word}`} target="_self">
        {word}
      </a>
    ) : (
      word
    ),
  );
}

interface PropsTableProps {
  label: string;
  argTypes: ArgTypes | null;
  types: NamedType[];
}

export function PropsTable({ label, argTypes, types }: PropsTableProps): ReactElement {
  const props = Object.values(argTypes ?? {});
  return (
    <Table
      label={label}
      columns={['Name', 'Type', 'Description']}
      rows={props.map(({ name, type, table, description }) => [
        <>
          <code>{name}</code>
          {typeof type === 'object' && type.required && <small>required</small>}
          {table?.defaultValue?.summary && <small>default {table.defaultValue.summary}</small>}
        </>,
        <span className="docs-type">{linked(table?.type?.summary ?? '', types)}</span>,
        <Prose>{description}</Prose>,
      ])}
    />
  );
}

export function Types({ types }: { types: NamedType[] }): ReactElement {
  return (
    <div className="docs-types">
      {types.map(({ name, text }) => (
        <pre key={name} id={`type-${name}`}>
          {text}
        </pre>
      ))}
    </div>
  );
}

/** Rows that say the same thing share a line: "Enter or Space". */
export function Keys({ keys }: { keys: KeyTable }): ReactElement {
  const presses = (rows: KeyTable): ReactElement[] =>
    rows.map((row, index) => (
      <Fragment key={index}>
        {index > 0 && ' or '}
        {isSampleText(row)
          ? 'Any letters'
          : keyLabels(row).map((label, place) => <kbd key={place}>{label}</kbd>)}
      </Fragment>
    ));
  return (
    <Table
      label="Keys"
      columns={['Key', 'What it does']}
      rows={[...groupBy(keys, ({ does }) => does)].map(([does, rows]) => [
        presses(rows),
        <Prose>{does}</Prose>,
      ])}
    />
  );
}
