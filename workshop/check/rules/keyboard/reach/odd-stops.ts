// The tab stops that are allowed, but seldom meant.
import { uniqueBy } from '../../../../lib/group-by.ts';
import { pageExample } from '../../../model/example.ts';
import type { Rule } from '../../../model/rule.ts';
import { fault, type Scope, type Verdicts } from '../verdict.ts';
import type { Stop } from './walk.ts';

export const NEEDLESS_STOP: Rule = {
  id: 'needless-stop',
  basis: 'advice',
  level: 'note',
  finds: 'A tab stop has no role and nothing to do.',
  why: 'Each stop costs a keyboard user a press, and this one gives nothing for it. Screen readers can read text without it.',
  fix: 'Remove the `tabindex`.',
  example: pageExample(`
- <p tabindex="0">Figs are in season.</p>
+ <p>Figs are in season.</p>
`),
};

export const ACCESS_KEY: Rule = {
  id: 'access-key',
  basis: 'advice',
  level: 'note',
  finds: 'An `accesskey` may take a screen reader’s key.',
  why: 'The same keys may belong to the browser or to a screen reader, whose users then lose one or the other.',
  fix: 'Remove the `accesskey`, or let people choose their own shortcuts.',
  example: pageExample(`
- <button accesskey="s">Save</button>
+ <button>Save</button>
`),
};

export async function* noteOddStops({ explorer }: Scope, stops: Stop[]): Verdicts {
  for (const { element, at } of uniqueBy(stops, (stop) => stop.element.kind)) {
    const { id, role, pointer, state } = element;
    if (state.accesskey) {
      const message = `Its accesskey, "${state.accesskey}", may take a key from the browser or a screen reader.`;
      yield fault(ACCESS_KEY, element, at, message);
    }
    if (!role && !pointer && state.tabindex && (await explorer.ask(at, 'isPlainText', id))) {
      const message = 'It is a tab stop with no role and nothing to do. Remove its tabindex.';
      yield fault(NEEDLESS_STOP, element, at, message);
    }
  }
}
