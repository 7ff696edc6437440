import { composeStory } from '@storybook/react';
import { createContext, createRef, StrictMode, useContext, useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { withQuietConsole } from '../tools/testing/console.ts';
import { mount } from './support/page.tsx';

const metas = Object.values(
  import.meta.glob('./**/*.stories.tsx', { eager: true, import: 'default' }),
);

/** A meta's decorators give its component what it needs around it, such as a provider. */
function decorated({ component: Component, decorators, args, parameters }, props = {}) {
  const render = () => <Component {...args} {...props} />;
  return composeStory({ render }, { decorators, args, parameters });
}

const Tone = createContext();
const needsProvider = {
  title: 'A component that needs a provider',
  component: function NeedsProvider({ className = '', ...root }) {
    return <p {...root} className={`cw-root ${className}`} data-state={useContext(Tone).state} />;
  },
  decorators: [
    (Story) => (
      <Tone value={{ state: 'calm' }}>
        <Story />
      </Tone>
    ),
  ],
};

const ANNOUNCING = ['Books', 'ItemsList', 'MultiLevelList', 'OrderForm', 'RecipeForm'];

test.each(ANNOUNCING)('%s has a status region from the start', (name) => {
  const Component = decorated(metas.find(({ title }) => title === `Components/${name}`));
  expect(mount(<Component />).canvas.getByRole('status')).toBeEmptyDOMElement();
});

describe.each([...metas, needsProvider])('$title', (meta) => {
  const Component = decorated(meta);

  test('passes ref, className, style, id, data-* and aria-* to its root', () => {
    const ref = createRef();
    const WithProps = decorated(meta, {
      ref,
      id: 'mine',
      className: 'host',
      style: { margin: 3 },
      'data-track': 'yes',
      'aria-details': 'notes',
    });
    const root = mount(<WithProps />).container.querySelector('.cw-root[data-state]');
    expect(ref.current).toBe(root);
    expect(root).toHaveClass('cw-root', 'host');
    expect(root).toHaveStyle('margin: 3px');
    expect(root.matches('#mine[data-state][data-track=yes][aria-details=notes]')).toBe(true);
  });

  test('shares no id with a second instance, and any status region starts empty', () => {
    const { container, canvas } = mount(
      <>
        <Component />
        <Component />
      </>,
    );
    const ids = [...container.querySelectorAll('[id]')].map(({ id }) => id);
    expect(ids).toEqual([...new Set(ids)]);
    for (const status of canvas.queryAllByRole('status')) expect(status).toBeEmptyDOMElement();
  });

  test('renders on the server and hydrates in silence', async () => {
    function App({ onHydrated }) {
      useEffect(() => void onHydrated(), [onHydrated]);
      return (
        <StrictMode>
          <Component />
        </StrictMode>
      );
    }
    await withQuietConsole(async () => {
      const container = document.createElement('div');
      container.innerHTML = renderToString(<App />);
      const fromServer = container.querySelector('[data-state]');
      const { promise, resolve, reject } = Promise.withResolvers();
      const root = hydrateRoot(container, <App onHydrated={resolve} />, {
        onRecoverableError: reject,
      });
      await promise;
      expect(fromServer).not.toBeNull();
      expect(container.querySelector('[data-state]')).toBe(fromServer);
      root.unmount();
    });
  });
});
