// Labels of one point x of a leg that see more than the rank of its bilinear form M.
import type { Field } from "../../field/field.js";
import { gcd, mod, range } from "../../field/integers.js";
import { multiply, subtract } from "../../linear/arithmetic.js";
import { hasAlternatingSlices } from "../../linear/census/choose.js";
import { characteristicPolynomial, characteristicPolynomials } from "../../linear/characteristic.js";
import { echelon, nullspace, rank, tryInverse } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { rankCensus } from "../../linear/rank-census.js";
import { substitute } from "../../linear/substitute.js";
import { Tensor, type Triple } from "../../linear/tensor.js";
import { hashOfList, hashOfMultiset, mix } from "../hash.js";
import { eliminationCost } from "./budget.js";
import { AXES_FROM, type Form } from "./forms.js";
import { pointCount, pointsOf } from "./points.js";

/** The most points of a space of matrices that one label looks at. */
const MAX_POINTS = 50;

/** An upper estimate for one label. */
export function localLabelCost({ tensor }: Form): number {
  const [e, rows, cols] = tensor.shape;
  const points = Math.min(MAX_POINTS, pointCount(tensor.field, e - 1));
  return (e * e + 4 * points) * eliminationCost(Math.max(rows, cols), Math.max(rows, cols));
}

/** Points that differ by a vector of the leg's radical have the same form, whose label is found once. */
export function localLabeller(leg: Form): (x: Matrix) => number {
  const { tensor } = leg;
  const { pivots } = echelon(tensor.asSlices());
  const alternating = hasAlternatingSlices(tensor);
  const known = new Map<string, number>();
  const labelOf = (form: Matrix): number => {
    const inverse = form.rows === form.cols ? tryInverse(form) : undefined;
    return inverse ? regularLabel(leg, form, inverse) : singularLabel(leg, form, alternating);
  };
  return (x) => {
    const form = multiply(x, tensor.asSlices()).reshape(tensor.shape[1], tensor.shape[2]);
    if (pivots.length === x.cols) return labelOf(form);
    const name = pivots.map((at) => form.data[at]).join();
    const label = known.get(name) ?? labelOf(form);
    known.set(name, label);
    return label;
  };
}

/**
 * An isomorphism conjugates the operators N·M⁻¹, for N in the leg's space of forms. Their characteristic polynomials
 * see only the determinantal hypersurface, and those of their commutators see how it is represented.
 */
function regularLabel({ tensor, sides }: Form, form: Matrix, inverse: Matrix): number {
  const operators = substitute(tensor, 2, inverse.transpose());
  const cosquare = sides[1] === sides[2] ? hashOfList(coefficients(multiply(form.transpose(), inverse))) : 0;
  const brackets = echelon(commutators(operators)).basis;
  const n = form.rows;
  // A net of forms has a single commutator, which says too little alone.
  const words = brackets.rows === 1 ? [substitute(operators, 1, brackets.reshape(n, n)).asSlices()] : [];
  return hashOfList([cosquare, ...[traceless(operators), brackets, ...words].map((space) => spectra(space, n))]);
}

function traceless(operators: Tensor): Matrix {
  const { field, shape } = operators;
  const traces = multiply(operators.asSlices(), Matrix.identity(field, shape[1]).reshape(shape[1] ** 2, 1));
  return multiply(nullspace(traces), operators.asSlices());
}

function commutators(operators: Tensor): Matrix {
  const [e, n] = operators.shape;
  const slices = range(e).map((i) => operators.slice(i));
  const rows: Uint16Array[] = [];
  for (const [i, a] of slices.entries()) {
    for (const b of slices.slice(0, i)) rows.push(subtract(multiply(a, b), multiply(b, a)).data);
  }
  return Matrix.from(operators.field, rows, n * n);
}

/** The dimension of a space of n × n matrices, spanned by these rows, and the spectra of its points if they are few. */
function spectra(rows: Matrix, n: number): number {
  const { basis } = echelon(rows);
  if (pointCount(rows.field, basis.rows) > MAX_POINTS) return basis.rows;
  const points = pointsOf(basis);
  const operators = new Tensor(rows.field, [points.rows, n, n], points.data);
  const polynomials = characteristicPolynomials(operators);
  const rankIfSingular = (i: number): number => (polynomials.get(i, 0) === 0 ? rank(operators.slice(i)) : 0);
  return hashOfMultiset(range(points.rows).map((i) => mix(projectiveSpectrum(polynomials, i), rankIfSingular(i))));
}

/** Entry i is the coefficient of x^(n - i) in the characteristic polynomial, which has degree i in the matrix. */
export function coefficients(operator: Matrix): number[] {
  return Array.from(characteristicPolynomial(operator)).reverse();
}

/** What is left of one of the characteristic polynomials when its matrix is known only up to a scalar. */
function projectiveSpectrum(polynomials: Matrix, row: number): number {
  const { field } = polynomials;
  const order = field.q - 1;
  const n = polynomials.cols - 1;
  // The coefficient c_i of x^(n - i) has degree i in the matrix, so a scalar z^t adds i·t to its logarithm.
  const c = (i: number): number => polynomials.get(row, n - i);
  let k = 0;
  let hash = 0;
  for (let i = 1; i <= n; i++) {
    if (c(i) === 0) continue;
    if (k === 0 || gcd(i, order) < gcd(k, order)) k = i;
    hash++;
  }
  for (let i = 1; i <= n; i++) {
    if (c(i) === 0) continue;
    const ratio = (k * field.log(c(i)) - i * field.log(c(k))) / gcd(i, k);
    hash = mix(hash, hashOfList([i, field.log(c(i)) % gcd(i, order), mod(ratio, order)]));
  }
  return hash;
}

/** The rank censuses of the form on the kernels of M, and on what is orthogonal to them. */
function singularLabel({ tensor, sides }: Form, form: Matrix, alternating: boolean): number {
  const left = nullspace(form);
  const right = alternating ? left : nullspace(form.transpose());
  const onLeft = substitute(tensor, 1, left);
  const rightPerp = nullspace(onLeft.select([2, 0, 1]).asSlices());
  const leftPerp = alternating ? rightPerp : nullspace(substitute(tensor, 2, right).select([1, 0, 2]).asSlices());
  const [e, , cols] = tensor.shape;
  const { field } = tensor;
  const isOwn = sides[0] === sides[1];
  return hashOfList([
    smallestCensus(field, [e, left.rows, right.rows], () => substitute(onLeft, 2, right)),
    smallestCensus(field, [e, leftPerp.rows, rightPerp.rows], () =>
      substitute(substitute(tensor, 1, leftPerp), 2, rightPerp),
    ),
    smallestCensus(field, [isOwn ? left.rows : e, left.rows, cols], () =>
      isOwn ? substitute(onLeft, 0, left) : onLeft,
    ),
  ]);
}

/** The shape of a tensor, and the ranks of the points of the first among its shortest axes if they are few. */
function smallestCensus(field: Field, shape: Triple<number>, make: () => Tensor): number {
  const shortest = Math.min(...shape);
  if (shortest === 0 || pointCount(field, shortest) > MAX_POINTS) return hashOfList(shape);
  const axis = shape.indexOf(shortest);
  const forms = axis === 0 ? make() : make().select(AXES_FROM[axis]);
  const counts: number[] = [];
  if (shortest === 1) counts.push(rank(forms.slice(0)), 1);
  else for (const found of rankCensus(forms, 0, 0)) counts.push(found.rank, found.count);
  return mix(hashOfList(shape), hashOfList(counts));
}
