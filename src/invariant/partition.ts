import { range } from "../field/integers.js";
import { hashOfMultiset, mix } from "./hash.js";
import { type Hypergraph, type Relation, refine } from "./hypergraph.js";

/**
 * An ordered partition of a hypergraph's vertices, refined by their colours. Hashes split its cells, but never join them,
 * so a vertex that has been singled out stays alone.
 */
export class Partition {
  /** For each vertex, the number of its cell. An isomorphism that respects the partitions keeps it. */
  readonly cellOf: Int32Array;
  /** Those of the first `listed` vertices. The others only serve to tell these apart. */
  readonly cells: readonly (readonly number[])[];
  /** Equal for isomorphic partitions. */
  readonly trace: number;
  private readonly relations: readonly Relation[];
  private readonly listed: number;

  private constructor({ colours, relations }: Hypergraph, listed: number) {
    const hashes = refine({ colours: colours.map((colour) => mix(colour, 1)), relations }).colours;
    const compare = (v: number, w: number): number => colours[v] - colours[w] || hashes[v] - hashes[w];
    const cells: number[][] = [];
    this.cellOf = new Int32Array(colours.length);
    for (const vertex of range(colours.length).sort(compare)) {
      if (cells.length === 0 || compare(cells[cells.length - 1][0], vertex) !== 0) cells.push([]);
      cells[cells.length - 1].push(vertex);
      this.cellOf[vertex] = cells.length - 1;
    }
    this.cells = cells.map((cell) => cell.filter((vertex) => vertex < listed)).filter(({ length }) => length > 0);
    this.listed = listed;
    this.trace = hashOfMultiset(hashes);
    this.relations = relations;
  }

  static of(hypergraph: Hypergraph, listed = hypergraph.colours.length): Partition {
    return new Partition(hypergraph, listed);
  }

  /** The refinement in which a vertex has a cell to itself. */
  singling(vertex: number): Partition {
    const { cellOf, relations, listed } = this;
    return new Partition({ colours: cellOf.with(vertex, cellOf.length), relations }, listed);
  }

  /** Whether nothing tells the two apart. */
  resembles({ trace, cells }: Partition): boolean {
    return (
      trace === this.trace &&
      cells.length === this.cells.length &&
      cells.every(({ length }, i) => length === this.cells[i].length)
    );
  }
}
