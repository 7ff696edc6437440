import { commands } from 'vitest/browser';

const MOST_LINES = 60;
const LINES_KEPT = { head: 16, tail: 4 };
const MOST_COLUMNS = 160;

/** The roles, names and states that a screen reader is given, cut short where they run long. */
export async function ariaTree(): Promise<string> {
  const lines = (await commands.ariaSnapshot('[data-story-canvas]'))
    .split('\n')
    .map((line) => (line.length > MOST_COLUMNS ? `${line.slice(0, MOST_COLUMNS)}…` : line));
  if (lines.length <= MOST_LINES) return lines.join('\n');

  const { head, tail } = LINES_KEPT;
  const gap = `# ${lines.length - head - tail} more lines`;
  return [...lines.slice(0, head), gap, ...lines.slice(-tail)].join('\n');
}
