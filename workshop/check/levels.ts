// Which faults are errors, which are notes, and which are left out: by their rule, and by the config.
import type { Config, Level } from '../contract/config.ts';
import { BASES } from './model/finding.ts';
import { entriesIn, type Fault, type Ledger } from './model/ledger.ts';
import type { Finding } from './model/story-result.ts';
import { NOT_CHECKED, CHECK_BROKEN, NEEDLESS_WAIVER } from './rules/any-check.ts';
import { axeRules, axeRulesTurnedOn } from './rules/axe.ts';
import { RULES } from './rules/index.ts';

/** These say that a story was not looked at, or that its own settings are wrong. */
const FIXED_RULES = [NOT_CHECKED, CHECK_BROKEN, NEEDLESS_WAIVER];

export function assertKnownRules({ rules }: Config): void {
  const known = [...BASES, ...RULES.keys(), ...Object.keys(axeRules())];
  for (const id of Object.keys(rules)) {
    const refuse = (why: string): Error =>
      new Error(`workshop.config is not valid.\n  rules.${id}: ${why}`);
    if (FIXED_RULES.some((rule) => rule.id === id))
      throw refuse('The level of this rule cannot be changed');
    if (!known.includes(id))
      throw refuse(
        `No rule of ours or of axe's has this id. A basis is one of ${BASES.join(', ')}`,
      );
  }
}

type Levels = Pick<Config, 'rules' | 'strict'>;

/** The level of a proved fault of a rule. */
export function levelOf(
  { rule, basis, todo }: Pick<Fault, 'rule' | 'basis' | 'todo'>,
  { rules, strict }: Levels,
): Level {
  const own = RULES.get(rule)?.level;
  const usual = todo || own === 'note' || (own === 'strict' && !strict) ? 'note' : 'error';
  return rules[rule] ?? rules[basis] ?? usual;
}

export function findingsOf(ledger: Ledger, levels: Levels): Finding[] {
  return entriesIn(ledger, 'failed', 'doubtful').map(({ result, ...fault }): Finding => {
    const chosen = levels.rules[fault.rule] ?? levels.rules[fault.basis];
    return {
      ...fault,
      // A doubt stays a note, since an error must be proved.
      severity: result === 'failed' && levelOf(fault, levels) === 'error' ? 'error' : 'note',
      todo: chosen ? undefined : fault.todo,
      overruled:
        chosen === 'off' || (chosen === 'note' && result === 'failed') ? chosen : undefined,
    };
  });
}

export function levelNotes(config: Config): string[] {
  const { rules } = config;
  const off = Object.keys(rules).filter((id) => rules[id] === 'off');
  const on = axeRulesTurnedOn(config);
  return [
    ...(on.length > 0
      ? [`The config turns on these rules, which axe leaves off: ${on.join(', ')}.`]
      : []),
    ...(off.length > 0 ? [`The config turns these rules off: ${off.join(', ')}.`] : []),
  ];
}
