/** Makes a change again, in another value than the one that it was first made in. */
export type Redo<Value> = (value: Value) => Value;

/** A whole value that was given to its owner. */
export interface Report<Value> {
  before: Value;
  next: Value;
  redo: Redo<Value>;
  /** Called if the owner shows `next` after the wait for it has ended. */
  onLate(value: Value): void;
}

export interface ReportLog<Value> {
  add(report: Report<Value>): void;
  /** For a change that found nothing to do, but may have if the last report shows. */
  addFollowUp(redo: Redo<Value>): void;
  /** For a report that the owner has answered with a value of its own. */
  forget(report: Report<Value>): void;
  /** Takes the owner's value. Tells which report it is, or that it is new and none of them. */
  see(value: Value): Report<Value> | 'edited' | undefined;
  /** The value with every change that the owner has taken, if it lacks one and has not been told. */
  repair(): Value | undefined;
}

/**
 * The reports that an owner has not shown. Silence may be a refusal or a delay, and the log need
 * not know which: a change counts once it shows, and never before. One that shows late has
 * overwritten what came since it was made, so it is made again on top of that.
 */
export function createReportLog<Value extends object>(
  isSame: (one: Value, other: Value) => boolean,
): ReportLog<Value> {
  const byValue = new WeakMap<Value, Report<Value>>();
  const followUps = new WeakMap<Report<Value>, Redo<Value>[]>();
  // A copy counts as an answer only in its turn, or the owner's own edit could pass for one.
  let inTurn: Report<Value>[] = [];
  // `wanted` has every change that the owner has taken, even one that it has since overwritten.
  let values: { shown: Value; wanted: Value } | undefined;

  function wantedAfter(report: Report<Value>, shown: Value, wanted: Value): Value {
    byValue.delete(report.next);
    const passedOver = inTurn.splice(0, inTurn.indexOf(report) + 1).slice(0, -1);
    const isRepairRefused = passedOver.some(({ next }) => next === wanted);
    let value = isRepairRefused || isSame(report.before, wanted) ? shown : report.redo(wanted);
    for (const redo of followUps.get(report) ?? []) value = redo(value);
    return isSame(value, shown) ? shown : value;
  }

  return {
    add: (report) => {
      // Nothing would tell a copy of the one from a copy of the other.
      const last = inTurn.at(-1);
      if (last && isSame(last.next, report.next)) inTurn.pop();
      inTurn.push(report);
      byValue.set(report.next, report);
    },
    addFollowUp: (redo) => {
      const last = inTurn.at(-1);
      if (last) followUps.set(last, [...(followUps.get(last) ?? []), redo]);
    },
    forget: (report) => void byValue.delete(report.next),
    see: (value) => {
      const { shown, wanted } = (values ??= { shown: value, wanted: value });
      if (value === shown) return undefined;
      if (!byValue.has(value) && inTurn.length > 0 && isSame(value, shown)) {
        values = { shown: value, wanted: wanted === shown ? value : wanted };
        return undefined;
      }
      const report = byValue.get(value) ?? inTurn.find(({ next }) => isSame(next, value));
      if (!report) inTurn = [];
      values = { shown: value, wanted: report ? wantedAfter(report, value, wanted) : value };
      return report ?? 'edited';
    },
    repair: () => {
      if (!values || values.wanted === values.shown) return undefined;
      const { wanted } = values;
      return inTurn.some(({ next }) => next === wanted) ? undefined : wanted;
    },
  };
}
