/** One thing that a person does with the keyboard, which can be done again in another page. */
export type Move = { kind: 'press'; key: string } | { kind: 'focus'; id: number; target: string };

export const describeMove = (move: Move): string =>
  move.kind === 'press' ? move.key : `Focus ${move.target}`;
