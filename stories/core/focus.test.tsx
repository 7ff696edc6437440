import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { Card } from '../../src/core/Card.tsx';

test('in a shadow root, focus moves to the fallback when its element is removed', () => {
  const host = document.body.appendChild(document.createElement('div'));
  const shadow = host.attachShadow({ mode: 'open' });
  const root = createRoot(shadow);
  onTestFinished(() => {
    root.unmount();
    host.remove();
  });
  const render = (extra) =>
    flushSync(() =>
      root.render(
        <Card focusFallback="input">
          <input aria-label="Name" />
          {extra}
        </Card>,
      ),
    );
  render(<button>Retry</button>);
  shadow.querySelector('button').focus();
  render(null);
  expect(shadow.activeElement).toBe(shadow.querySelector('input'));
});
