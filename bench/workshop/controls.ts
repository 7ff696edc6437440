// How the keyboard check's time grows with ten times the controls, no two of which are alike.
import { join } from 'node:path';
import { save } from '../../workshop/lib/files.ts';
import { table } from '../table.ts';
import { configureOneMode } from './design-system.ts';
import { timedCommand } from './timed.ts';

/** Controls whose names differ only in their digits count as alike, so these are told apart by letters. */
const nameOf = (at: number): string =>
  String(at).replace(/\d/g, (digit) => 'abcdefghij'.charAt(Number(digit)));

async function secondsFor(scratch: string, controls: number): Promise<number> {
  const project = join(scratch, `controls-${controls}`);
  const toggle = (at: number): string =>
    `<button aria-pressed="false" onclick="ariaPressed = ariaPressed === 'false'">Tag ${nameOf(at)}</button>`;
  const buttons = Array.from({ length: controls }, (_, at) => toggle(at));
  save(project, 'page.html', `<!doctype html><body>${buttons.join(' ')}`);
  configureOneMode(project);
  const args = ['check', '--page', 'page.html', '--checks', 'keyboard'];
  return (await timedCommand(project, args, '1 passed')).seconds;
}

export async function controlsTable(scratch: string): Promise<string> {
  const seconds = {
    '30 controls': await secondsFor(scratch, 30),
    '300 controls': await secondsFor(scratch, 300),
  };
  return table(['300 controls', '30 controls'], ['30 controls'], [['Time (s)', seconds]]);
}
