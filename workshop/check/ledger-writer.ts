// Turns what a rule reports into entries of the story's ledger.
import { describePath } from '../session/input.ts';
import type { Session } from '../session/session.ts';
import { gatherEvidence, type TakePicture } from './evidence.ts';
import type { State } from './explorer/states.ts';
import type { LedgerWriter, Reported } from './model/context.ts';
import type { CheckId } from './model/finding.ts';
import { entriesIn, type LedgerEntry } from './model/ledger.ts';

interface Setting {
  session: Session;
  check: CheckId;
  mode: string;
  state?: State;
  takePicture?: TakePicture;
}

export function ledgerWriter(
  ledger: LedgerEntry[],
  { session, check, mode, state, takePicture }: Setting,
): LedgerWriter {
  const inapplicable = (): void => void ledger.push({ result: 'inapplicable', check, mode });

  async function fail({ rule, isDoubtful, id, box, path, ...rest }: Reported): Promise<void> {
    const place = id === undefined ? undefined : ((await session.call('placeOf', id)) ?? undefined);
    // Two openers may lead to one dialog.
    const isRepeated = entriesIn(ledger, 'failed', 'doubtful').some(
      (each) =>
        each.rule === rule.id &&
        each.mode === mode &&
        each.place === place &&
        each.message === rest.message,
    );
    if (state && isRepeated) return inapplicable();
    const wayThere = path ?? state?.path;
    ledger.push({
      result: isDoubtful ? 'doubtful' : 'failed',
      check,
      mode,
      rule: rule.id,
      basis: rule.basis,
      ...rest,
      ...(wayThere && { steps: [...describePath(wayThere), ...(rest.steps ?? [])] }),
      ...(state && { isInOpenedState: true }),
      place,
      ...(await gatherEvidence(session, { ...rest, rule: rule.id, id, box }, takePicture)),
    });
  }

  return {
    pass: () => void ledger.push({ result: 'passed', check, mode }),
    inapplicable,
    shows: (branches) =>
      void ledger.push({
        result: branches.length > 0 ? 'passed' : 'inapplicable',
        check,
        mode,
        branches,
      }),
    fail,
    untestable: (reason, { rule, ...about } = {}) =>
      void ledger.push({ result: 'untestable', check, mode, reason, rule: rule?.id, ...about }),
    broken: (reason) => void ledger.push({ result: 'broken', check, mode, reason }),
  };
}
