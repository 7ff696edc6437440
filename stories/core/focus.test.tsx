import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test } from 'vitest';
import { Card } from '../../src/core/Card.tsx';
import { mount } from '../support/page.tsx';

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

const page = (inside) => (
  <div style={{ height: 100, overflow: 'auto' }}>
    <Card focusFallback="input">
      {inside}
      <input aria-label="Name" style={{ display: 'block', marginTop: 500 }} />
    </Card>
  </div>
);

test('the fallback takes focus without moving the page', () => {
  const { canvas, container, update } = mount(page(<button>Retry</button>));
  canvas.getByRole('button').focus();
  update(page(null));
  expect(canvas.getByRole('textbox')).toHaveFocus();
  expect(container.firstElementChild.scrollTop).toBe(0);
});

test('focus that the same render puts elsewhere stays there', () => {
  const { canvas, update } = mount(page(<button>Retry</button>));
  canvas.getByRole('button').focus();
  update(
    page(
      <button ref={(button) => button?.focus()} key="next">
        Next
      </button>,
    ),
  );
  expect(canvas.getByRole('button')).toHaveFocus();
});
