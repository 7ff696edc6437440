import type { ContextObject, NodeResult, Result, RunOptions, Spec } from 'axe-core';
import type { Box } from '../contract/geometry.ts';
import { STORYBOOK_CHROME, boxOf, describe } from './dom.ts';
import { elementOf } from './ids.ts';
import { loadAxe } from './load-axe.ts';

/** What `parameters.a11y` asks for. The configs are the project's, the meta's and the story's. */
export interface AxeSettings {
  configs: Spec[];
  options: RunOptions;
  context?: unknown;
}

export interface AxeProblem {
  rule: string;
  isCertain: boolean;
  target: string;
  box?: Box;
  message: string;
  helpUrl: string;
}

export interface AxeRequest {
  /** Only these rules, where they are on. */
  only?: string[];
  except?: string[];
  /** Only this element. */
  within?: number;
}

function contextOf(asked: unknown): ContextObject {
  const list = (value: unknown): string[] => (value ? [Object(value).valueOf()].flat() : []);
  const isSpec = asked instanceof Object && ('include' in asked || 'exclude' in asked);
  const include = list(isSpec ? Reflect.get(asked, 'include') : asked);
  return {
    // The addon's default leaves out portals.
    include: include.length > 0 && include[0] !== '#storybook-root' ? include : ['body'],
    exclude: [STORYBOOK_CHROME, ...(isSpec ? list(Reflect.get(asked, 'exclude')) : [])],
  };
}

function problem(
  { id, help, helpUrl }: Result,
  node: NodeResult,
  isViolation: boolean,
): AxeProblem {
  const checks = [...node.any, ...node.all, ...node.none];
  // Axe takes text in the colour of its background to be hidden on purpose.
  const isInvisible = checks.some(({ data }) => data?.messageKey === 'equalRatio');
  const details = checks.map(({ message }) => message.replace(/\.$/, '')).slice(0, 3);
  return {
    rule: id,
    isCertain: isViolation || isInvisible,
    target: node.element ? describe(node.element) : node.html.slice(0, 80),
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

/** Null settings are for a plain page, where the rules about a whole document apply too. */
export async function runAxe(
  settings: AxeSettings | null,
  { only, except = [], within }: AxeRequest,
): Promise<AxeProblem[]> {
  const axe = await loadAxe();
  const configs = settings
    ? [{ rules: [{ id: 'region', enabled: false }] }, ...settings.configs]
    : [];
  axe.reset();
  for (const config of configs) axe.configure(config);

  const options: RunOptions = { ...settings?.options, elementRef: true, selectors: false };
  const off = (id: string): [string, { enabled: boolean }] => [id, { enabled: false }];
  const others = axe
    .getRules()
    .flatMap(({ ruleId }) => (!only || only.includes(ruleId) ? [] : ruleId));
  // Naming a rule by its tag would turn it back on.
  const rules = new Map(configs.flatMap((each) => each.rules ?? []).map((each) => [each.id, each]));
  const disabled = [...rules.values()].flatMap(({ id, enabled }) => (enabled === false ? id : []));
  options.rules = {
    ...Object.fromEntries(disabled.map(off)),
    ...options.rules,
    ...Object.fromEntries([...others, ...except].map(off)),
  };

  const scope = within === undefined ? undefined : elementOf(within);
  const { violations, incomplete } = await axe.run(
    scope ?? (settings ? contextOf(settings.context) : document),
    { ...options, preload: false, resultTypes: ['violations', 'incomplete'] },
  );
  const problems = (results: Result[], isViolation: boolean): AxeProblem[] =>
    results.flatMap((result) =>
      result.nodes.filter(isInUse).map((node) => problem(result, node, isViolation)),
    );
  return [...problems(violations, true), ...problems(incomplete, false)];
}
