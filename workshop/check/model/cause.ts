import type { StyleSource } from '../../contract/style-source.ts';
import { hashOf } from '../../lib/hash.ts';
import { gistOf } from './gist.ts';
import type { Finding } from './story-result.ts';

/** The same text from several components comes from code that they share. */
const SHARED_ERRORS = ['not-drawn', 'uncaught-error', 'console-message'];
/** One run with --update-snapshots ends these, whatever each tree holds. */
const SNAPSHOT_RULES = ['tree-changed', 'tree-not-pinned'];

/** A token has another value in another theme, and that is another line to change. */
function originOf({ token, rule, isGenerated, declaration }: StyleSource, markup: string): unknown {
  if (token && !token.isThinned) return [token.name, token.value];
  return [rule === null || isGenerated ? markup : rule, declaration];
}

/** A reason without the names and numbers of one story. */
const kindOfReason = (reason: string): string =>
  gistOf(reason.replace(/(The play said:|: ).*/s, '')).replace(/"[^"]*"|<[^>]*>|\d+/g, '_');

function whatToChange(finding: Finding, component: string): unknown {
  const { rule, styles = [], fault, source, sourceKey, shape, target, message } = finding;
  // With no line, markup that looks alike in two components is still written in two places.
  const markup = sourceKey ?? component;
  if (rule === 'not-checked' || rule === 'check-broken') return kindOfReason(message);
  if (styles[0]) return originOf(styles[0], markup);
  if (SHARED_ERRORS.includes(rule)) return fault;
  if (SNAPSHOT_RULES.includes(rule)) return component;
  if (source && !sourceKey) return [source, fault];
  // One line may draw several elements, as a library's component does.
  return [markup, shape ?? target?.replace(/ ".*/s, ''), fault];
}

/** A key that findings share if one fix would end them all, as far as that can be told. */
export function causeOf(finding: Finding, component: string): string {
  const change = hashOf(JSON.stringify([whatToChange(finding, component)]));
  return `${finding.rule}-${change.slice(0, 8)}`;
}
