import { trackListeners } from '../page/listeners.ts';
import { addRulesToAxe } from './add-rules.ts';

export function beforeAll(): void {
  trackListeners();
  addRulesToAxe();
}
