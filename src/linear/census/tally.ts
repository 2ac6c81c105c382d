/** The points at which a space of forms has one rank. */
export interface RankClass {
  readonly rank: number;
  readonly count: number;
  /** Their codes, increasing, unless there are too many to keep. */
  readonly points: readonly number[] | undefined;
}

/** The number of points found of each rank, and up to the `highest` rank their codes, while there are at most `keep`. */
export class Tally {
  readonly keep: number;
  private readonly highest: number;
  private readonly classes: { rank: number; count: number; points: number[] | undefined }[] = [];
  private readonly taken: number[] = [];

  constructor(keep: number, highest = Infinity) {
    this.keep = keep;
    this.highest = highest;
  }

  /** How many more points of this rank can be listed. */
  quota(rank: number): number {
    return rank > this.highest ? 0 : Math.max(0, this.keep - (this.classes[rank]?.count ?? 0));
  }

  /** Counts points of one rank. Their codes are to be appended to the result, if there is one. */
  add(rank: number, count: number): number[] | undefined {
    if (count === 0) return undefined;
    this.classes[rank] ??= { rank, count: 0, points: [] };
    const found = this.classes[rank];
    found.count += count;
    if (found.count > this.keep || rank > this.highest) found.points = undefined;
    return found.points;
  }

  /** What has been found since the last call, with its points in no order, for another tally to merge. */
  takeNew(): RankClass[] {
    return this.classes.filter(Boolean).map(({ rank, count, points }) => {
      const before = this.taken[rank] ?? 0;
      this.taken[rank] = count;
      return { rank, count: count - before, points: points?.splice(0) };
    });
  }

  /** Adds what a tally with the same `keep` has found. A class that is too large there is too large in the end. */
  merge(classes: readonly RankClass[]): void {
    for (const { rank, count, points } of classes) {
      const list = this.add(rank, count);
      if (!list) continue;
      if (points) for (const code of points) list.push(code);
      else this.classes[rank].points = undefined;
    }
  }

  /** The classes that occur, by increasing rank. */
  result(): RankClass[] {
    const classes = this.classes.filter(Boolean);
    for (const found of classes) found.points &&= increasing(found.points);
    return classes;
  }
}

export function increasing(codes: readonly number[]): number[] {
  return Array.from(new Float64Array(codes).sort());
}
