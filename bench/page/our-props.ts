import { toItems, type LoadChildren, type MultiLevelListProps } from '../../src/index.ts';
import { firstTrail, VIEW, type Feature, type Node } from '../data.ts';

const requests = { open: 0, most: 0, answered: 0 };

declare global {
  interface Window {
    requests: typeof requests;
  }
}
window.requests = requests;

/** Answers with ten children, in a task of its own as a server's reply would be. */
const loadChildren: LoadChildren = async ({ id }) => {
  requests.most = Math.max(requests.most, ++requests.open);
  await new Promise((resolve) => setTimeout(resolve));
  requests.open--;
  requests.answered++;
  return toItems([...'0123456789'].map((digit) => ({ id: `${id}/${digit}`, content: digit })));
};

export function ourProps(nodes: Node[], feature: Feature | undefined): MultiLevelListProps {
  const selected = firstTrail(nodes).slice(-1);
  return {
    'aria-label': 'Tree',
    loadChildren,
    height: feature === 'no-height' ? undefined : VIEW.height,
    ...(feature === 'checks' && { selectionMode: 'checkbox' }),
    ...(feature === 'selection' && {
      selectionMode: 'single',
      defaultSelectedIds: selected.map(({ id }) => id),
    }),
  };
}
