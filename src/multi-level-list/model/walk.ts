/** Where a walk is in one list of siblings. It moves on, so copy what you keep. */
export interface Place<Node> {
  siblings: readonly Node[];
  position: number;
  level: number;
  parent: Place<Node> | undefined;
}

/**
 * Visits nodes in reading order, and goes into the children that `visit` returns.
 * It is a loop because recursion would overflow the stack on a deep tree.
 */
export function walk<Node>(
  roots: readonly Node[],
  visit: (node: Node, place: Place<Node>) => readonly Node[] | undefined,
): void {
  let place: Place<Node> | undefined = {
    siblings: roots,
    position: -1,
    level: 1,
    parent: undefined,
  };
  while (place) {
    if (++place.position < place.siblings.length) {
      const siblings = visit(place.siblings[place.position] as Node, place);
      if (siblings) place = { siblings, position: -1, level: place.level + 1, parent: place };
    } else {
      place = place.parent;
    }
  }
}

/** The places from the top level down to this one. */
export function trailTo<Node>(place: Place<Node> | undefined): Place<Node>[] {
  const trail = [];
  for (let step = place; step; step = step.parent) trail.push(step);
  return trail.reverse();
}

export function nodeAt<Node>({ siblings, position }: Place<Node>): Node {
  return siblings[position] as Node;
}
