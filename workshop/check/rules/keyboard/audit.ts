// Runs trials, applies the laws to their steps, confirms each fault and writes to the ledger.
import { keyOfPath } from '../../../session/input.ts';
import { kindOfControl } from '../../explorer/kinds.ts';
import { isStep, type Position, type Step } from '../../explorer/step.ts';
import type { CheckContext, LedgerWriter } from '../../model/context.ts';
import { excused } from './excuses.ts';
import { LAWS } from './laws/index.ts';
import type { Fault, Scope, Verdict, Verdicts } from './verdict.ts';

/** It has no session, so the explorer is its only way to the page. */
export type AuditContext = Pick<LedgerWriter, 'pass' | 'inapplicable' | 'fail' | 'untestable'> &
  Pick<
    CheckContext,
    'explorer' | 'exploration' | 'state' | 'mode' | 'isFirstMode' | 'showTabStops'
  >;

const isFault = (verdict: Verdict): verdict is Fault => 'at' in verdict;

const identityOf = ({ rule, element, at }: Fault): string =>
  [rule.id, element.id, keyOfPath(at.path)].join();

const wordsOf = ({ rule, element, message }: Fault): string =>
  [rule.id, element.target, message].join();

/** A picture shows a click's element before the click, and any element before it has gone. */
function pictured({ at, element }: Fault): Position {
  if (!isStep(at)) return at;
  const hasGone = !at.page.get(element.id) && at.from.page.get(element.id);
  return hasGone || at.input.kind === 'click' || at.input.kind === 'drag' ? at.from : at;
}

export class Audit {
  /** Every step that has been judged, for the states that they show. */
  readonly steps: Step[] = [];

  constructor(private readonly context: AuditContext) {}

  async run(scope: Scope, trial: () => Verdicts<unknown>): Promise<void> {
    const { explorer, pass, inapplicable, untestable } = this.context;
    const verdicts = await this.reportFaults(trial);
    for (const each of verdicts) {
      if (each.result !== 'untestable') continue;
      untestable(each.reason, { rule: each.rule, target: each.target, isSample: each.isSample });
    }
    if (verdicts.some(({ result }) => result === 'passed')) pass();
    else inapplicable();

    // Confirming a fault takes steps too.
    for (let steps = explorer.takeSteps(); steps.length > 0; steps = explorer.takeSteps()) {
      this.steps.push(...steps);
      for (const step of steps) await this.applyLaws(step, scope);
    }
  }

  private async applyLaws(step: Step, { explorer, open }: Scope): Promise<void> {
    const { reported } = this.context.exploration;
    for (const law of LAWS) {
      const found = law(step, open);
      if (!found) continue;
      // Each row of a list breaks a law in the same way.
      const element = step.from.page.get(found.element.id);
      const kind = element ? kindOfControl(step.from.page, element) : found.element.target;
      const key = [found.rule.id, found.result, kind, found.key].join();
      if (reported.has(key) || !(await excused(found, explorer))) continue;
      reported.add(key);
      await this.reportFaults(async function* () {
        const latest = await explorer.follow(step.path);
        const again = latest && isStep(latest) && law(latest, open);
        if (again) yield again;
      });
    }
  }

  private async verdictsOf(trial: () => Verdicts<unknown>): Promise<Verdict[]> {
    const verdicts: (Verdict | null)[] = [];
    for await (const each of trial())
      verdicts.push(isFault(each) ? await excused(each, this.context.explorer) : each);
    return verdicts.filter((each) => each !== null);
  }

  /** A fault is its path. It is an error if the trial still finds it once that is taken in a fresh page. */
  private async reportFaults(trial: () => Verdicts<unknown>): Promise<Verdict[]> {
    const { explorer, exploration } = this.context;
    const handled = new Set<string>();
    const isNew = (each: Fault): boolean =>
      !handled.has(identityOf(each)) && !exploration.reported.has(wordsOf(each));
    let verdicts = await this.verdictsOf(trial);
    for (;;) {
      const suspect = verdicts.filter(isFault).find(isNew);
      if (!suspect) return verdicts;
      handled.add(identityOf(suspect));
      if (suspect.result === 'doubtful' || suspect.rule.level === 'note') {
        await this.report(suspect);
        continue;
      }
      for (const { path } of suspect.evidence ?? []) await explorer.repeat(path, 'replay');
      await explorer.repeat(suspect.at.path, 'reload');
      verdicts = await this.verdictsOf(trial);
      const again = verdicts
        .filter(isFault)
        .find((each) => identityOf(each) === identityOf(suspect));
      const message = `This did not happen again in a fresh page: ${suspect.message}`;
      await this.report(again ?? { ...suspect, result: 'doubtful', message });
    }
  }

  private async report(found: Fault): Promise<void> {
    const { explorer, exploration, fail } = this.context;
    const { result, rule, element, at, key, message } = found;
    const { id, target } = element;
    const { path, page } = pictured(found);
    const { box } = page.get(id) ?? element;
    exploration.reported.add(wordsOf(found));
    await explorer.show(path);
    const isDoubtful = result === 'doubtful';
    await fail({ rule, isDoubtful, id, target, box, fault: key, message, path: at.path });
  }
}
