/** An element, by the number that it has in every page of its story, and in words. */
export interface Target {
  id: number;
  target: string;
}

/** One thing that a person does, which can be done again in another page. */
export type Input =
  | { kind: 'press'; key: string }
  /** Puts focus before the first tab stop, or after the last. */
  | { kind: 'start'; side: 'before' | 'after' }
  /** Takes focus and the pointer away. */
  | { kind: 'leave' }
  /** With `isAlone`, the pointer is on no control inside the element. */
  | ({ kind: 'point' | 'click'; isAlone: boolean } & Target)
  | ({ kind: 'focus' | 'drag' | 'right-click' } & Target);

/** From the end of the play. */
export type Path = readonly Input[];

export const isByKeys = ({ kind }: Input): boolean => ['press', 'start', 'focus'].includes(kind);

function describeInput(input: Input): string {
  switch (input.kind) {
    case 'press':
      return input.key;
    case 'start':
      return `Start ${input.side} the story`;
    case 'leave':
      return 'Take focus and the pointer away';
    case 'point':
      return `Point at ${input.target}`;
    case 'click':
      return `Click ${input.target}`;
    case 'focus':
      return `Focus ${input.target}`;
    case 'drag':
      return `Drag ${input.target}`;
    case 'right-click':
      return `Right-click ${input.target}`;
  }
}

/** The steps that a person can follow. Pointing at something is part of a click on it. */
export const describePath = (path: Path): string[] =>
  path
    .filter(({ kind }, at) => kind !== 'point' || path[at + 1]?.kind !== 'click')
    .map(describeInput);

export function keyOfInput(input: Input): string {
  if (!('id' in input)) return describeInput(input);
  return `${input.kind} ${input.id}${'isAlone' in input && input.isAlone ? ' alone' : ''}`;
}

export const keyOfPath = (path: Path): string => path.map(keyOfInput).join();
