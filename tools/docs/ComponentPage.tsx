import { useOf } from '@storybook/blocks';
import { Fragment, type ReactElement } from 'react';
import type { KeyTable } from '../../workshop/contract/key-table.ts';
import { uniqueBy } from '../../workshop/lib/group-by.ts';
import type { NamedType } from './docgen/named-types.ts';
import { Example } from './Example.tsx';
import { Gallery } from './gallery/Gallery.tsx';
import { Prose } from './Prose.tsx';
import { Keys, PropsTable, Types } from './Reference.tsx';

/** The page of every component, made from its source and its stories file alone. */
export function ComponentPage(): ReactElement {
  const { title, component, subcomponents = {}, parameters } = useOf('meta', ['meta']).preparedMeta;
  const { extractArgTypes, extractComponentDescription } = parameters.docs;
  const keys: KeyTable = parameters.keys ?? [];
  const named = [component, ...Object.values(subcomponents)].flatMap(
    (each): NamedType[] => each?.__docgenInfo?.types ?? [],
  );
  const types = uniqueBy(named, ({ name }) => name);
  return (
    <>
      <h1>{title.split('/').at(-1)}</h1>
      <div className="docs-lead">
        <Prose>{extractComponentDescription(component)}</Prose>
      </div>
      <a className="docs-link" href="#states" target="_self">
        See all its states
      </a>

      <h2>Usage</h2>
      <Example storiesFile={parameters.fileName} />

      <h2>Props</h2>
      <p>
        Besides these, <code>className</code>, <code>style</code>, <code>id</code>,{' '}
        <code>data-*</code>, <code>aria-*</code> and <code>ref</code> reach the root element.
      </p>
      <PropsTable label="Props" argTypes={extractArgTypes(component)} types={types} />
      {Object.entries(subcomponents).map(([name, part]) => (
        <Fragment key={name}>
          <h3>{name}</h3>
          <Prose>{extractComponentDescription(part)}</Prose>
          <PropsTable label={`Props of ${name}`} argTypes={extractArgTypes(part)} types={types} />
        </Fragment>
      ))}

      {types.length > 0 && (
        <>
          <h2>Types</h2>
          <Types types={types} />
        </>
      )}

      {keys.length > 0 && (
        <>
          <h2>Keyboard</h2>
          <p>The tests press each of these for real.</p>
          <Keys keys={keys} />
        </>
      )}

      {/* Last, so that nothing moves under the reader as its pictures arrive. */}
      <Gallery />
    </>
  );
}
