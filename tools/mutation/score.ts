/** The reason that the runner gives for a timeout which the mutant's own code caused. */
export const ENDLESS_LOOP = 'The mutant ran in an endless loop.';

interface Report {
  files: Record<string, { mutants: { status: string; statusReason?: string }[] }>;
}

export interface Score {
  killed: number;
  loops: number;
  /** Runs that outlasted their allowance. A slow survivor does that too, so they are no kills. */
  unfinished: number;
  all: number;
  percent: number;
}

export function score(reports: Report[]): Score {
  const mutants = reports.flatMap(({ files }) => Object.values(files).flatMap((f) => f.mutants));
  const killed = mutants.filter(({ status }) => status === 'Killed').length;
  const timeouts = mutants.filter(({ status }) => status === 'Timeout');
  const loops = timeouts.filter(({ statusReason }) => statusReason === ENDLESS_LOOP).length;
  const all = mutants.length;
  const percent = Math.floor((1000 * (killed + loops)) / all) / 10;
  return { killed, loops, unfinished: timeouts.length - loops, all, percent };
}
