import { createRoot } from 'react-dom/client';
import type { Review } from '../model/review.ts';
import { Sheet } from './Sheet.tsx';
import { verdictStorage } from './verdict-storage.ts';
import { createVerdictStore } from './verdict-store.ts';

const review: Review = JSON.parse(document.getElementById('review')?.textContent ?? '');
const storage = verdictStorage(review, location.pathname, () => localStorage);
const store = createVerdictStore(review, storage);

createRoot(document.getElementById('sheet') ?? document.body).render(
  <Sheet review={review} store={store} />,
);
