export type Figures = Record<string, number | undefined>;

export function median(values: number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

const format = (value: number | undefined): string =>
  value === undefined ? '' : value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0);

/** A Markdown table, whose last column is the first contender over the best of the peers. */
export function table(contenders: string[], peers: string[], rows: [string, Figures][]): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const ratio = (figures: Figures): string => {
    const best = Math.min(...peers.map((peer) => figures[peer] ?? Infinity));
    return ((figures[contenders[0] ?? ''] ?? NaN) / best).toFixed(2);
  };
  const hasPeers = peers.length > 0;
  const head = ['', ...contenders, ...(hasPeers ? ['ours / best peer'] : [])];
  return [
    line(head),
    line(head.map(() => '---')),
    ...rows.map(([name, figures]) =>
      line([
        name,
        ...contenders.map((each) => format(figures[each])),
        ...(hasPeers ? [ratio(figures)] : []),
      ]),
    ),
  ].join('\n');
}
