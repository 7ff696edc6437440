import type { File } from '@babel/types';

const WAIVER = /^[\s*]*unseen-state:[\s*]*[^\s*]/;
/** What may lie between a comment and the code that it is about. */
const GAP = /(?:[\s{}]|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The lines that a comment with a reason stands above, or at the end of. */
export function waivedLines({ comments }: File, code: string): Set<number> {
  const lines = (comments ?? [])
    .filter(({ value }) => WAIVER.test(value))
    .map(({ start = 0, loc }) => {
      const { line = 1, column = 0 } = loc?.start ?? {};
      if (/[^\s{]/.test(code.slice(start - column, start))) return line;
      GAP.lastIndex = start;
      return line + (GAP.exec(code)?.[0].match(/\n/g)?.length ?? 0);
    });
  return new Set(lines);
}
