import { expectTypeOf, test } from 'vitest';
import { viewStates, type StatesShownBy, type StoriesOf } from './view-states.ts';

const endsIn = viewStates<'open' | 'closed' | 'empty', 'on' | 'off'>();
const stories = {
  default: { parameters: {} },
  Open: { parameters: endsIn('open', 'on') },
  Closed: { parameters: endsIn('closed') },
};

test('only the states that some story declares count as shown', () => {
  expectTypeOf(stories).toHaveProperty('Open');
  expectTypeOf<StatesShownBy<typeof stories>['root']>().toEqualTypeOf<'open' | 'closed'>();
  expectTypeOf<StatesShownBy<typeof stories>['rows'][number]>().toEqualTypeOf<'on'>();
});

test('a story cannot declare a state that the component lacks', () => {
  expectTypeOf<'ajar'>().not.toExtend<Parameters<typeof endsIn>[0]>();
});

test('the check of every state refuses `never`, which would let any stories pass', () => {
  expectTypeOf<typeof stories>().not.toExtend<StoriesOf<never>>();
  expectTypeOf<typeof stories>().toExtend<StoriesOf<'open'>>();
});
