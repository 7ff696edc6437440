import type { ContextObject, NodeResult, Result, RunOptions, Spec } from 'axe-core';
import { RULES_FOR_WHOLE_PAGES } from '../contract/axe-rules.ts';
import type { Box } from '../contract/geometry.ts';
import { POPUPS } from '../contract/roles.ts';
import { withRealTimers } from './clock.ts';
import { isFocusGuard, roleOf } from './controls.ts';
import { STORYBOOK_CHROME, activeElement, ancestry, boxOf, describe } from './dom.ts';
import { elementOf, idOf } from './ids.ts';
import { loadAxe } from './load-axe.ts';
import { textOf } from './log.ts';
import { isOfThisState } from './marks.ts';

/** What `parameters.a11y` asks for. The configs are the project's, the meta's and the story's. */
export interface AxeSettings {
  configs: Spec[];
  options: RunOptions;
  context?: unknown;
}

export interface AxeProblem {
  rule: string;
  basis: 'wcag' | 'advice';
  isCertain: boolean;
  target: string;
  /** An element in a frame has no id and no box. */
  id?: number;
  box?: Box;
  message: string;
  helpUrl: string;
}

export type AxeResult =
  | { status: 'ran'; problems: AxeProblem[] }
  /** Axe refused the story's settings, such as a context that matches nothing. */
  | { status: 'refused'; reason: string };

export interface AxeRequest {
  /** Only this rule, if it is on, on only this element. */
  only?: { rule: string; id: number };
  except?: string[];
  /** Rules to turn on, unless the story's own settings turn them off. */
  turnOn?: string[];
}

const LEVEL_A_OR_AA = /^wcag2\d?aa?$/;

function contextOf(asked: unknown): ContextObject {
  const list = (value: unknown): string[] => (value ? [Object(value).valueOf()].flat() : []);
  const isSpec = asked instanceof Object && ('include' in asked || 'exclude' in asked);
  const include = list(isSpec ? Reflect.get(asked, 'include') : asked);
  return {
    include: include.length > 0 ? include : ['body'],
    exclude: [STORYBOOK_CHROME, ...(isSpec ? list(Reflect.get(asked, 'exclude')) : [])],
  };
}

/** Axe cannot tell that a script keeps focus off an element. The keyboard check presses Tab to see. */
function mayNeverHoldFocus(hidden: Element | undefined): boolean {
  const isFocusInPopup = ancestry(activeElement()).some((each) => POPUPS.includes(roleOf(each)));
  const isAroundFocus = hidden !== undefined && ancestry(activeElement()).includes(hidden);
  return (hidden !== undefined && isFocusGuard(hidden)) || (isFocusInPopup && !isAroundFocus);
}

function problem(
  { id, help, helpUrl, tags }: Result,
  node: NodeResult,
  isViolation: boolean,
): AxeProblem {
  const checks = [...node.any, ...node.all, ...node.none];
  // Axe takes text in the colour of its background to be hidden on purpose.
  const isInvisible = checks.some(({ data }) => data?.messageKey === 'equalRatio');
  const isDoubtful = id === 'aria-hidden-focus' && mayNeverHoldFocus(node.element);
  const details = checks.map(({ message }) => message.replace(/\.$/, '')).slice(0, 3);
  return {
    rule: id,
    basis: tags.some((tag) => LEVEL_A_OR_AA.test(tag)) ? 'wcag' : 'advice',
    isCertain: (isViolation && !isDoubtful) || isInvisible,
    target: node.element ? describe(node.element) : node.html.slice(0, 80),
    id: node.element && idOf(node.element),
    box: node.element && boxOf(node.element),
    message: `${[help, ...details].join('. ')}.`,
    helpUrl: helpUrl.replace(/\?.*/, ''),
  };
}

/** Axe passes over what a modal dialog makes inert, but not the inside of a frame there. */
function isInUse({ element }: NodeResult): boolean {
  const modal = document.querySelector('dialog:modal');
  const isInFrame = element === undefined;
  return !modal || !isInFrame || modal.querySelector('iframe') !== null;
}

/** Only options reach the axe in a frame, and outweigh a tag in `runOnly`. So they name each rule that is off. */
function rulesOf({ configs, options }: AxeSettings, turnOn: string[]): RunOptions['rules'] {
  const isEnabled = new Map(RULES_FOR_WHOLE_PAGES.map((id) => [id, turnOn.includes(id)]));
  for (const { id, enabled } of configs.flatMap(({ rules = [] }) => rules))
    if (enabled !== undefined) isEnabled.set(id, enabled);
  const off = [...isEnabled].filter(([, enabled]) => !enabled);
  return { ...Object.fromEntries(off.map(([id]) => [id, { enabled: false }])), ...options.rules };
}

async function findProblems(
  settings: AxeSettings | null,
  { only, except = [], turnOn = [] }: AxeRequest,
): Promise<AxeProblem[]> {
  const axe = await loadAxe();
  axe.reset();
  for (const config of settings?.configs ?? []) axe.configure(config);
  const asked = Object.fromEntries(turnOn.map((id) => [id, { enabled: true }]));
  const rules = { ...asked, ...(settings && rulesOf(settings, turnOn)) };
  for (const id of except) rules[id] = { enabled: false };
  if (only && rules[only.rule]?.enabled === false) return [];

  const element = only && elementOf(only.id);
  const { violations, incomplete } = await axe.run(
    element ?? (settings ? contextOf(settings.context) : document),
    {
      ...settings?.options,
      ...(only && { runOnly: [only.rule] }),
      rules,
      elementRef: true,
      selectors: false,
      preload: false,
      resultTypes: ['violations', 'incomplete'],
    },
  );
  const problems = (results: Result[], isViolation: boolean): AxeProblem[] =>
    results
      // A rule that `runOnly` names runs even if it is off.
      .filter(({ id }) => !except.includes(id))
      .flatMap((result) =>
        result.nodes
          .filter((node) => isInUse(node) && isOfThisState(node.element ?? document.body))
          .map((node) => problem(result, node, isViolation)),
      );
  return [...problems(violations, true), ...problems(incomplete, false)];
}

/** Null settings are for a plain page, where the rules about a whole document apply too. */
export async function runAxe(
  settings: AxeSettings | null,
  request: AxeRequest,
): Promise<AxeResult> {
  try {
    return { status: 'ran', problems: await withRealTimers(() => findProblems(settings, request)) };
  } catch (error) {
    return { status: 'refused', reason: textOf(error) };
  }
}
