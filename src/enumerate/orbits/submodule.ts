import { factorPolynomial } from "../../field/factor.js";
import { range } from "../../field/integers.js";
import { addMultiple, multiply, subtract } from "../../linear/arithmetic.js";
import { characteristicPolynomial, evaluateAt } from "../../linear/characteristic.js";
import { nullspace } from "../../linear/echelon.js";
import { Matrix } from "../../linear/matrix.js";
import { span, spin } from "../../ring/spans.js";
import { Random } from "../../run/random.js";
import { Subquotient } from "./subquotient.js";

/** The random elements that are tried on a module before it is taken for irreducible. A miss costs only time. */
const ATTEMPTS = 12;

/**
 * A submodule strictly between two others, if one is found. It is the last one of a composition series whose dimension
 * over `below` is at most `wanted`, or else the first.
 */
export function submoduleBetween(
  actions: readonly Matrix[],
  below: Matrix,
  above: Matrix,
  wanted: number,
): Matrix | undefined {
  const random = new Random(1);
  let [low, high] = [below, above];
  while (high.rows - low.rows > 1 && low.rows - below.rows < wanted) {
    const factor = new Subquotient(low, low, high);
    const operators = actions.map((action) => factor.induced(action));
    const found = properSubmodule(operators, Matrix.identity(low.field, factor.basis.rows), random);
    if (!found) break;
    const middle = span([low, multiply(found, factor.basis)]);
    if (middle.rows - below.rows <= wanted) low = middle;
    else high = middle;
  }
  return low !== below ? low : high !== above ? high : undefined;
}

/**
 * Parker's meataxe, with Holt and Rees' choice of singular elements. It never misses for a p-group. With the exact one of
 * `ring/structure` in its place, the Lie algebras of type 6 + 3 over GF(5) take twice as long.
 */
function properSubmodule(operators: readonly Matrix[], identity: Matrix, random: Random): Matrix | undefined {
  const { field, rows: n } = identity;
  const commutators = span([identity.select([]), ...operators.map((g) => subtract(g, identity))]);
  if (commutators.rows === 0) return identity.select(range(n >> 1));
  if (commutators.rows < n) return commutators;
  const transposes = operators.map((g) => g.transpose());
  const words = [...operators];
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    words.push(multiply(words[random.below(words.length)], words[random.below(words.length)]));
    const element = words.reduce((sum, word) => addMultiple(sum, random.below(field.q), word), identity);
    const [{ factor, multiplicity }] = factorPolynomial(field, characteristicPolynomial(element), random).sort(
      (a, b) => a.multiplicity - b.multiplicity,
    );
    const singular = evaluateAt(factor, element);
    const submodule = spin(nullspace(singular).select([0]), operators);
    if (submodule.rows < n) return submodule;
    const dual = spin(nullspace(singular.transpose()).select([0]), transposes);
    if (dual.rows < n) return nullspace(dual.transpose());
    // Norton's test has proved the module irreducible.
    if (multiplicity === 1) break;
  }
  return undefined;
}
