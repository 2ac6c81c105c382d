import type { Field } from "../../field/field.js";
import { mix } from "../../invariant/hash.js";
import { hasKernelSpectra, kernelSpectra } from "../../invariant/kernel-spectrum.js";
import { hashUpToScaling } from "../../invariant/spectrum.js";
import { multiply } from "../../linear/arithmetic.js";
import { characteristicPolynomial } from "../../linear/characteristic.js";
import { rank } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { substitute } from "../../linear/substitute.js";
import type { Node } from "../node.js";
import type { Operators } from "../operators.js";
import type { Section } from "../section.js";
import type { Window } from "../support.js";
import type { Leg, System } from "../system.js";
import { rankCost } from "./cost.js";
import type { PointSet } from "./point-set.js";

/** A function on the points of a section that isomorphisms preserve. */
export interface Label {
  /** What it measures, in the plural. */
  readonly name: string;
  /** For each point. */
  readonly cost: number;
  /** Nothing if the node lacks what the label needs. */
  of(node: Node, points: PointSet): readonly number[] | undefined;
}

const CALL_COST = 600;

export function rankLabel(section: Section, leg: Leg, window: Window): Label {
  const { rows, cols } = window;
  return {
    name: "ranks",
    cost: CALL_COST + 2 * rankCost(window),
    of: (node, points) =>
      points.evaluate(node.forms(leg, section.list, rows, cols).asSlices(), (form) =>
        rank(new Matrix(points.field, rows.length, cols.length, form)),
      ),
  };
}

/** How the kernels of the forms of a whole section change along each point, if that can be computed. */
export function kernelLabel(field: Field, section: Section, leg: Leg, { rows, cols }: Window): Label | undefined {
  const { length } = section.list;
  if (!hasKernelSpectra(field, [length, rows.length, cols.length])) return undefined;
  return {
    name: "differential spectra of the kernels",
    cost: 2 ** length + rankCost({ rows, cols }),
    of(node, points) {
      const spectrumOf = kernelSpectra(node.forms(leg, section.list, rows, cols));
      return spectrumOf && points.evaluate(Matrix.identity(field, length), spectrumOf);
    },
  };
}

/**
 * The ranks of multiplying by a point two or more times, along a chain of legs of which each starts where the last ends.
 * They show the common zeros of some relations, say, which no single product does. The section must be a subspace.
 */
export function powerLabel({ products }: System, section: Section, chain: readonly Leg[]): Label {
  const shapes = chain.map(({ product, axes }) => axes.slice(1).map((axis) => products[product].tensor.shape[axis]));
  const [[height]] = shapes;
  return {
    name: "ranks of the powers",
    cost: shapes.reduce((sum, [rows, cols]) => sum + 2 * CALL_COST + rows * cols * (1 + height / 8), 0),
    of(node, points) {
      const links = chain.map((leg) => node.forms(leg, section.list).asSlices().transpose());
      return points.evaluate(Matrix.stack(links).transpose(), (entries) => {
        let [at, hash] = [0, 0];
        const [first, ...rest] = shapes.map(([rows, cols]) => {
          at += rows * cols;
          return new Matrix(points.field, rows, cols, entries.subarray(at - rows * cols, at));
        });
        let power = first;
        for (const link of rest) {
          power = multiply(power, link);
          hash = mix(hash, rank(power));
        }
        return hash;
      });
    },
  };
}

/**
 * The characteristic polynomial of a point's operator times that of an invariant line, up to scaling the product unless
 * the scales are `fixed`.
 */
export function spectrumLabel(section: Section, operators: Operators, line: number, fixed: boolean): Label {
  const { size } = operators;
  return {
    name: "characteristic polynomials",
    cost: 3 * CALL_COST + 8 * rankCost(operators.window),
    of(node, points) {
      const { field } = points;
      const [own, partner] = [operators.at(node, section.list), operators.at(node, [line])];
      const basis = own && partner && substitute(own, 1, partner.slice(0));
      return (
        basis &&
        points.evaluate(basis.asSlices(), (operator) =>
          hashUpToScaling(
            field,
            characteristicPolynomial(new Matrix(field, size, size, operator)),
            fixed ? field.q - 1 : 1,
          ),
        )
      );
    },
  };
}
