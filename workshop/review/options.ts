import {
  callback,
  path,
  readOptions,
  text,
  toggle,
  OptionError,
  type Given,
  type Values,
} from '../run/option-table.ts';
import { RUN_OPTIONS } from '../run/options.ts';
import type { PhotographedStory } from './model/summary.ts';

export const REVIEW_OPTIONS = {
  base: text('<git ref>', 'Also build the merge base with that ref, and compare with it'),
  baseStorybook: path('<folder or URL>', 'Compare with another build'),
  failOnChange: toggle('Exit with 1 if a picture changed, was added or was removed'),
  verdicts: path('<file>', 'Exit with 1 while a difference lacks approval in that file'),
  onStory: callback<PhotographedStory>("Gets each story's pictures as soon as they are taken"),
  ...RUN_OPTIONS,
};

export type ReviewOptions = Given<typeof REVIEW_OPTIONS>;
export type ReviewRequest = Values<typeof REVIEW_OPTIONS>;

export function reviewRequest(given: ReviewOptions): ReviewRequest {
  const request = readOptions(REVIEW_OPTIONS, given);
  const { baseStorybook, changed, configDir, storybook, failOnChange, verdicts } = request;
  if (request.base && baseStorybook)
    throw new OptionError('Give --base or --base-storybook, not both.');
  if (request.base && changed && request.base !== changed)
    throw new OptionError('--changed gives the base too, so leave out --base.');
  const base = baseStorybook ? undefined : (request.base ?? changed);
  if (configDir !== undefined && storybook !== undefined && !base && !changed)
    throw new OptionError('--config-dir says what to build, but --storybook builds nothing.');
  if (!base && !baseStorybook && (failOnChange || verdicts)) {
    const flag = failOnChange ? '--fail-on-change' : '--verdicts';
    throw new OptionError(`${flag} needs --base, or there is nothing to compare with.`);
  }
  return { ...request, base };
}
