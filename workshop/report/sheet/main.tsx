import { createRoot } from 'react-dom/client';
import type { Review } from '../../review/model.ts';
import { Sheet } from './Sheet.tsx';
import { createVerdictStore, storageKey } from './verdict-store.ts';

const review: Review = JSON.parse(document.getElementById('review')?.textContent ?? '');
const store = createVerdictStore(review, storageKey(review, location.pathname), () => localStorage);

createRoot(document.getElementById('sheet') ?? document.body).render(
  <Sheet review={review} store={store} />,
);
