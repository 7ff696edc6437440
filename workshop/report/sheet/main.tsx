import '@fontsource-variable/inter';
import { createRoot } from 'react-dom/client';
import type { Review } from '../../review/model.ts';
import { Sheet } from './Sheet.tsx';
import { createVerdictStore } from './verdict-store.ts';

const [data, root] = [document.getElementById('review'), document.getElementById('sheet')];
if (!data || !root) throw new Error('This script belongs to review/index.html.');

const review: Review = JSON.parse(data.textContent);
createRoot(root).render(<Sheet review={review} store={createVerdictStore(() => localStorage)} />);
