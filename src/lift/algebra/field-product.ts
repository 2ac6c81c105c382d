// A semisimple associative algebra has a product of fields for its basic algebra. An isomorphism of those matches the
// fields that have the same mark, and sends a root in each to any root of the same polynomial in its partner.
import { range } from "../../field/integers.js";
import { multiply } from "../../linear/arithmetic.js";
import { inverse } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { substitute } from "../../linear/substitute.js";
import type { Tensor } from "../../linear/tensor.js";
import { krylov } from "../../ring/spans.js";

/** The roots in a field of a polynomial that depends only on its degree, each the q-th power of the last. */
export type Roots = readonly Matrix[];

export class FieldProduct {
  private readonly table: Tensor;
  private readonly fields: ReadonlyMap<string, readonly Roots[]>;

  /** The fields, by their marks, span the algebra with these structure constants. */
  constructor(table: Tensor, fields: ReadonlyMap<string, readonly Roots[]>) {
    this.table = table;
    this.fields = fields;
  }

  /** The product over the marks of C_d ≀ S_m, for m fields of degree d. */
  automorphisms(): { readonly order: bigint; readonly generators: readonly Matrix[] } {
    const lists = [...this.fields.values()];
    const back = inverse(this.basisFrom(lists));
    const generators = lists.flatMap((list, mark) => {
      const [first, ...rest] = list;
      const images = [
        ...(first.length > 1 ? [[[...first.slice(1), first[0]], ...rest]] : []),
        ...(list.length > 1 ? [[...rest, first]] : []),
        ...(list.length > 2 ? [[rest[0], first, ...rest.slice(1)]] : []),
      ];
      return images.map((image) => multiply(back, this.basisFrom(lists.with(mark, image))));
    });
    const factors = lists.flatMap((list) => list.map((roots, i) => BigInt(roots.length * (i + 1))));
    return { order: factors.reduce((a, b) => a * b, 1n), generators };
  }

  isomorphismTo(other: FieldProduct): Matrix | string {
    const marks = [...new Set([...this.fields.keys(), ...other.fields.keys()])];
    const [own, theirs] = [this, other].map(({ fields }) => marks.map((mark) => fields.get(mark) ?? []));
    const odd = range(marks.length).find((i) => own[i].length !== theirs[i].length);
    if (odd !== undefined)
      return `${marks[odd]} number ${own[odd].length} in the first, and ${theirs[odd].length} in the second`;
    return multiply(inverse(this.basisFrom(own)), other.basisFrom(theirs));
  }

  /** The powers of the first root of each field. */
  private basisFrom(lists: readonly (readonly Roots[])[]): Matrix {
    const powers = ({ 0: z, length }: Roots): Matrix => krylov(z, substitute(this.table, 0, z).slice(0), length);
    return Matrix.stack(lists.flat().map(powers));
  }
}
