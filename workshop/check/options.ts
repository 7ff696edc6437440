import * as z from 'zod';
import {
  callback,
  oneOf,
  option,
  readOptions,
  texts,
  toggle,
  OptionError,
  type Given,
  type Values,
} from '../run/option-table.ts';
import { RUN_OPTIONS } from '../run/options.ts';
import { CHECK_IDS, type CheckId } from './model/finding.ts';
import type { ReportedStory } from './report/model.ts';

export const CHECK_OPTIONS = {
  checks: option<CheckId[], CheckId[]>({
    help: `Only these, of ${CHECK_IDS.join(', ')}`,
    flag: { value: '<a,b>', repeats: true },
    schema: z
      .array(z.custom<CheckId>((given) => typeof given === 'string'))
      .min(1, 'Give at least one check, or leave it out')
      .default([...CHECK_IDS])
      .transform((lists) => {
        const asked = lists
          .flatMap((list) => list.split(','))
          .map((id) => oneOf(CHECK_IDS, id, 'check'));
        return CHECK_IDS.filter((id) => asked.includes(id));
      }),
  }),
  pages: texts('<file or URL>', 'A plain page, to check as a story is', 'page'),
  acceptKnown: toggle("Record today's errors, so that only new ones fail"),
  updateSnapshots: option<boolean | 'new', boolean | 'new'>({
    help: "Store each story's accessibility tree as it is now",
    flag: {},
    schema: z.union([z.boolean(), z.literal('new')], "Give true, false or 'new'").default(false),
  }),
  headed: toggle('Show Chromium, one story at a time, to watch a finding happen'),
  inlinePictures: option<boolean, boolean>({
    help: 'Gives pictures as data URLs; with neither this nor out, none are taken',
    schema: z.boolean().default(false),
  }),
  onStory: callback<ReportedStory>("Gets each story's result as soon as it has one"),
  ...RUN_OPTIONS,
};

export type CheckOptions = Given<typeof CHECK_OPTIONS>;
export type CheckRequest = Values<typeof CHECK_OPTIONS> & { areChecksNamed: boolean };

export function checkRequest(given: CheckOptions): CheckRequest {
  const request = {
    ...readOptions(CHECK_OPTIONS, given),
    areChecksNamed: given.checks !== undefined,
  };
  const { storybook, pages, configDir, changed, updateSnapshots, checks, headed, browser } =
    request;
  const buildsNothing = storybook !== undefined || pages.length > 0;
  if (configDir !== undefined && buildsNothing && changed === undefined)
    throw new OptionError(
      '--config-dir says what to build, but --storybook and --page build nothing.',
    );
  if (updateSnapshots && !checks.includes('snapshot'))
    throw new OptionError(
      '--update-snapshots needs the snapshot check, which --checks leaves out.',
    );
  if (headed && browser !== 'chromium')
    throw new OptionError('--headed opens a Chromium of its own, so leave out --browser.');
  return headed ? { ...request, tabs: 1 } : request;
}
