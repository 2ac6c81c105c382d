import { range } from "../../field/integers.js";
import { Matrix } from "../../linear/matrix.js";
import { kroneckerInvariants } from "../../linear/pencil.js";
import type { Tensor } from "../../linear/tensor.js";
import { ExtensionField } from "../../ring/extension-field.js";
import type { ClosedPoint } from "./components.js";

/** The closed points of the line of two matrices A and B at which the rank drops: B, or A - θB for a root θ of a divisor. */
export function eigenvaluesOf(pencil: Tensor): ClosedPoint[] {
  const { field: base } = pencil;
  return kroneckerInvariants(pencil.slice(0), pencil.slice(1)).divisors.map(({ form }) => {
    const isInfinite = form[form.length - 1] === 0;
    const field = new ExtensionField(base, isInfinite ? [0, 1] : form);
    // The constant terms of θ^t and of -θ^(t + 1).
    const rows = range(field.degree).map((t) => [t === 0 ? 1 : 0, t === field.degree - 1 ? form[0] : 0]);
    return { field, vectors: Matrix.from(base, isInfinite ? [[0, 1]] : rows) };
  });
}
