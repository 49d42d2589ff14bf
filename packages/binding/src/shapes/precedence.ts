/** A point in a graph of "can come before". */
export class Point {
  readonly later: Point[] = [];
  readonly earlier: Point[] = [];
  /** Points that can each come before the other share a rank. Otherwise a lower rank comes first. */
  rank = -1;

  precedes(other: Point): void {
    this.later.push(other);
    other.earlier.push(this);
  }
}

/** Ranks all that `start` leads to, by Kosaraju's algorithm, and returns the points of each rank. */
export function rankPoints(start: Point): Point[][] {
  const groups: Point[][] = [];
  for (const first of finishingOrder(start).reverse()) {
    if (first.rank >= 0) continue;
    first.rank = groups.length;
    const group = [first];
    for (const point of group) {
      for (const other of point.earlier) {
        if (other.rank >= 0) continue;
        other.rank = first.rank;
        group.push(other);
      }
    }
    groups.push(group);
  }
  return groups;
}

function finishingOrder(start: Point): Point[] {
  const finished: Point[] = [];
  const seen = new Set([start]);
  const trail = [{ point: start, untried: [...start.later] }];
  while (trail.length > 0) {
    const { point, untried } = trail[trail.length - 1];
    const next = untried.pop();
    if (!next) {
      finished.push(point);
      trail.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      trail.push({ point: next, untried: [...next.later] });
    }
  }
  return finished;
}
