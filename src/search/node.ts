import { Partition } from "../invariant/partition.js";
import { multiply } from "../linear/arithmetic.js";
import type { Matrix } from "../linear/matrix.js";
import { substitute } from "../linear/substitute.js";
import { AXES, type Tensor } from "../linear/tensor.js";
import { Basis, type Change } from "./basis.js";
import { Pattern } from "./pattern.js";
import { summandGraphOf } from "./support-graph.js";
import {
  dualOf,
  isDual,
  type Leg,
  type Side,
  type System,
  type SystemMap,
  sideOf,
  sidesOf,
  spaceOf,
} from "./system.js";

/** A product's constants, and the bases of its three sides in which they are written. */
interface Written {
  readonly tensor: Tensor;
  readonly bases: readonly Basis[];
}

/**
 * A system with a basis and a pattern for each space. An isomorphism between two nodes with the same patterns is an
 * isomorphism of their systems whose matrices, in the nodes' bases, fit the patterns.
 */
export class Node {
  readonly system: System;
  /** What is known of how the system's summands are permuted, until each is known to stay and has become a cell. */
  summands: Partition | undefined;
  private readonly bases: Basis[];
  private readonly patterns: Pattern[];
  private readonly written: Written[];

  private constructor(system: System, bases: Basis[], patterns: Pattern[], written: Written[]) {
    this.system = system;
    this.bases = bases;
    this.patterns = patterns;
    this.written = written;
  }

  static root(system: System): Node {
    const bases = system.spaces.map(({ dimension }) => Basis.standard(system.field, dimension));
    const patterns = system.spaces.map(({ dimension, frozen }) =>
      (frozen ? Pattern.trivial : Pattern.general)(dimension),
    );
    const written = system.products.map(({ left, right, target, tensor }) => ({
      tensor,
      bases: [bases[left], bases[right], bases[target]],
    }));
    const root = new Node(system, bases, patterns, written);
    root.summands = system.summands && Partition.of(summandGraphOf(system, system.summands), system.summands.length);
    return root;
  }

  copy(): Node {
    const copy = new Node(this.system, [...this.bases], [...this.patterns], [...this.written]);
    copy.summands = this.summands;
    return copy;
  }

  pattern(side: Side): Pattern {
    const pattern = this.patterns[spaceOf(side)];
    return isDual(side) ? pattern.dual : pattern;
  }

  basis(side: Side): Basis {
    return this.bases[spaceOf(side)];
  }

  restrict(side: Side, pattern: Pattern): void {
    this.patterns[spaceOf(side)] = isDual(side) ? pattern.dual : pattern;
  }

  /** Changes the basis of `side` by the first matrix, which must fit its pattern, and that of its dual by the second. */
  rebase(side: Side, change: Change): void {
    if (change[0].isIdentity()) return;
    this.bases[spaceOf(side)] = this.basis(side).changed(isDual(side) ? [change[1], change[0]] : change);
  }

  /** Whether each product has a side with such a pattern. Where that side is trivial, it is just a list of forms. */
  eachProductHas(property: (pattern: Pattern) => boolean): boolean {
    return this.system.products.every((product) => sidesOf(product).some((side) => property(this.pattern(side))));
  }

  /** A product's constants in the node's bases. */
  tensor(product: number): Tensor {
    const sides = sidesOf(this.system.products[product]);
    const known = this.written[product];
    let { tensor } = known;
    for (const axis of AXES) {
      const basis = this.basis(sides[axis]);
      if (basis !== known.bases[axis])
        tensor = substitute(tensor, axis, basis.relativeTo(known.bases[axis], sides[axis]));
    }
    if (tensor !== known.tensor) this.written[product] = { tensor, bases: sides.map((side) => this.basis(side)) };
    return tensor;
  }

  /** The forms of some basis vectors of a leg, on some of their rows and columns. */
  forms(leg: Leg, vectors?: readonly number[], rows?: readonly number[], cols?: readonly number[]): Tensor {
    return this.tensor(leg.product).select(leg.axes, [vectors, rows, cols]);
  }

  /** The map to the system of `other` that has these matrices in the bases of the two nodes. */
  mapTo(other: Node, matrices: readonly Matrix[]): SystemMap {
    return matrices.map((matrix, space) => {
      const side = sideOf(space);
      return multiply(
        this.basis(side).vectors(dualOf(side)).transpose(),
        multiply(matrix, other.basis(side).vectors(side)),
      );
    });
  }

  /** The matrix on one space of a map to the system of `other`, in the bases of the two nodes. */
  matrixOf(map: SystemMap, space: number, other: Node = this): Matrix {
    const side = sideOf(space);
    return other.basis(side).coordinates(multiply(this.basis(side).vectors(side), map[space]), side);
  }
}
