// The errors that a team has accepted for now, so that only new ones fail.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { faultsIn } from '../load-config.ts';
import { asJson } from '../report/output.ts';
import { save } from '../files.ts';
import { messageOf } from '../text.ts';
import { statusOf, type StoryResult } from './check-story.ts';
import type { Finding } from './check.ts';

export const KNOWN_FILE = 'workshop-known.json';

/** By story id, a line for each error: its check, rule, mode and element. */
export type Known = Map<string, string[]>;

const FILE = z.object({
  version: z.literal(1),
  stories: z.record(z.string(), z.array(z.string())),
});

const lineOf = ({ check, rule, mode, target = '' }: Finding): string =>
  `${check} ${rule} (${mode}) ${target}`.trim();

const isOf = (line: string, checks: readonly string[]): boolean =>
  checks.some((check) => line.startsWith(`${check} `));

export function readKnown(project: string): Known {
  const path = join(project, KNOWN_FILE);
  if (!existsSync(path)) return new Map();
  const refuse = (cause: string): Error =>
    new Error(`${KNOWN_FILE} ${cause}\nMend it, or delete it and run check with --accept-known.`);
  let data: unknown;
  try {
    const bytes = readFileSync(path);
    data = JSON.parse(new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes));
  } catch (error) {
    throw refuse(`is not JSON: ${messageOf(error)}`);
  }
  if (Object(data).version > 1)
    throw new Error(`${KNOWN_FILE} is from a newer version. Update component-workshop.`);
  const { data: file, error } = FILE.safeParse(data);
  if (error) throw refuse(`is not valid.\n${faultsIn(error)}`);
  return new Map(Object.entries(file.stories));
}

/** Records the errors of this run, and keeps those of the stories and checks that it left out. */
export function acceptKnown(project: string, earlier: Known, results: StoryResult[]): Known {
  const known = new Map(earlier);
  for (const { id, findings, finished } of results) {
    const kept = known.get(id)?.filter((line) => !isOf(line, finished)) ?? [];
    const errors = findings.filter(({ severity }) => severity === 'error').map(lineOf);
    known.set(id, [...kept.filter((line) => !errors.includes(line)), ...errors].toSorted());
  }
  const stories = [...known]
    .filter(([, lines]) => lines.length > 0)
    .toSorted(([a], [b]) => (a < b ? -1 : 1));
  save(project, KNOWN_FILE, asJson({ version: 1, stories: Object.fromEntries(stories) }));
  return known;
}

/** Turns known errors into notes, one for each line, and names the lines that are left over. */
export function withKnown(result: StoryResult, known: Known): StoryResult {
  const lines = [...(known.get(result.id) ?? [])];
  if (lines.length === 0 || result.status === 'skipped') return result;
  const findings = result.findings.map((finding): Finding => {
    const at = finding.severity === 'error' ? lines.indexOf(lineOf(finding)) : -1;
    if (at < 0) return finding;
    lines.splice(at, 1);
    return { ...finding, severity: 'note', known: true };
  });
  return {
    ...result,
    findings,
    status: statusOf(findings),
    mended: lines.filter((line) => isOf(line, result.finished)),
  };
}
