import type { Law } from '../verdict.ts';
import { newTextIsAnnounced } from './announced.ts';
import { disabledIsNotChosen } from './disabled.ts';
import { expandedIsTold } from './expanded.ts';
import { focusHasAPlace, focusIsInView } from './focus.ts';
import { whatActsHasARole } from './role.ts';
import { keyDoesNotScrollToo } from './scrolling.ts';
import { enterSubmits } from './submitting.ts';
import { choiceIsTold, toggleIsTold, valueIsTold } from './told.ts';

export const LAWS: Law[] = [
  focusHasAPlace,
  focusIsInView,
  expandedIsTold,
  toggleIsTold,
  choiceIsTold,
  valueIsTold,
  whatActsHasARole,
  newTextIsAnnounced,
  keyDoesNotScrollToo,
  enterSubmits,
  disabledIsNotChosen,
];
