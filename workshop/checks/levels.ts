// The config's `rules`: which findings are errors, which are notes, and which are left out.
import type { Config } from '../config.ts';
import type { Finding } from './check.ts';
import { withFindings, type StoryResult } from './story-result.ts';

/** What these find is certain, and is a note only because it need not be a fault. */
const CERTAIN_NOTES = ['needless-stop', 'access-key', 'console-message'];

export function applyLevels(result: StoryResult, rules: Config['rules']): StoryResult {
  const overruled = new Set<string>();
  const findings = result.findings.flatMap((finding): Finding[] => {
    const { rule, basis, severity, todo } = finding;
    const level = rules[rule] ?? rules[basis];
    if (level === undefined) return [finding];
    if (level === 'error') {
      // A doubt stays a note, since an error must be proved.
      const isCertain = todo || CERTAIN_NOTES.includes(rule);
      return [isCertain ? { ...finding, severity: 'error', todo: undefined } : finding];
    }
    if (severity === 'error' || todo) overruled.add(rule);
    return level === 'note' ? [{ ...finding, severity: 'note', todo: undefined }] : [];
  });
  return withFindings({ ...result, overruled: [...overruled] }, findings);
}

export function rulesOffNote(rules: Config['rules']): string[] {
  const off = Object.keys(rules).filter((id) => rules[id] === 'off');
  return off.length > 0 ? [`The config turns these rules off: ${off.join(', ')}.`] : [];
}
