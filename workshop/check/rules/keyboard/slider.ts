import { pageExample } from '../../model/example.ts';
import type { Rule } from '../../model/rule.ts';
import { holds, type Attempt } from './attempt.ts';
import { sideways, type Arrows, type Pattern } from './pattern.ts';
import { checkSteps, rangesIn, valueOf } from './range.ts';

const SLIDER_KEYS: Rule = {
  id: 'slider-keys',
  basis: 'apg',
  finds: 'The arrow keys, Home or End do not set the value.',
  why: 'Dragging is the only way to set it, which shuts out keyboard users and anyone with a tremor.',
  fix: 'Use `<input type="range">`, or handle the arrow keys, Home and End.',
  example: pageExample(`
- <div role="slider" tabindex="0" aria-label="Volume"
-   aria-valuemin="0" aria-valuemax="9" aria-valuenow="5">5</div>
+ <input type="range" aria-label="Volume" min="0" max="9" value="5">
`),
};

export const slider: Pattern = {
  rule: SLIDER_KEYS,
  find: (page) => rangesIn(page, 'slider'),
  async check(audit, item) {
    if (!(await audit.focus(item))) return audit.skipUnfocused(SLIDER_KEYS, item);
    // Whichever way it lies, the Authoring Practices give it all four arrows.
    const pairs: Arrows[] = [sideways(item), ['ArrowUp', 'ArrowDown']];
    for (const arrows of pairs) {
      const stepped = await checkSteps(audit, SLIDER_KEYS, item, arrows);
      if (!holds(stepped)) return stepped;
    }
    const attempts: Attempt[] = [];
    // With several thumbs, these keys may move another thumb, so any change will do.
    for (const [key, limit] of [
      ['End', 'valuemax'],
      ['Home', 'valuemin'],
    ] as const) {
      const attempt = await audit.expect(SLIDER_KEYS, item, {
        key,
        should: `set its ${key === 'End' ? 'highest' : 'lowest'} value`,
        test: (page) =>
          audit.had('dom') ||
          Number(valueOf(page, item)) === Number(page.get(item.id)?.state[limit]),
      });
      attempts.push(attempt);
    }
    return attempts.find((each) => !holds(each)) ?? 'passed';
  },
};
