import type { ArgTypes } from '@storybook/react';
import { Fragment, type ReactElement } from 'react';
import { keyLabels, type KeyTable } from '../../workshop/contract/key-table.ts';
import { Prose } from './Prose.tsx';
import { Table } from './Table.tsx';

/** An optional function keeps the brackets that it had before `| undefined` was taken off. */
const unwrapped = (type = ''): string => type.replace(/^\((\(.*=>.*)\)$/, '$1');

export function Props({
  label,
  argTypes,
}: {
  label: string;
  argTypes: ArgTypes | null;
}): ReactElement {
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
        <span className="docs-type">{unwrapped(table?.type?.summary)}</span>,
        <Prose>{description}</Prose>,
      ])}
    />
  );
}

/** Rows that say the same thing share a line: "Enter or Space". */
export function Keys({ keys }: { keys: KeyTable }): ReactElement {
  const presses = (does: string): ReactElement[] =>
    keys
      .filter((row) => row.does === does)
      .map((row, index) => (
        <Fragment key={index}>
          {index > 0 && ' or '}
          {keyLabels(row).map((label, place) => (
            <kbd key={place}>{label}</kbd>
          ))}
        </Fragment>
      ));
  return (
    <Table
      label="Keys"
      columns={['Key', 'What it does']}
      rows={[...new Set(keys.map(({ does }) => does))].map((does) => [
        presses(does),
        <Prose>{does}</Prose>,
      ])}
    />
  );
}
