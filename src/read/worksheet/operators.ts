import { InputError } from "../../run/errors.js";
import { Ideal, operateInRing, Ring } from "../quotient/values.js";
import { combine, isInteger, isScalar, raise } from "../script/scalars.js";
import { Algebra, isList, type Sheet, type Value } from "./sheet.js";

export type Operator = "+" | "-" | "*" | "/" | "^";

/** A list of polynomials stands for its ideal, as in `(x, y)^3`. */
export function operate(left: Value, operator: Operator, right: Value, start: number, sheet: Sheet): Value {
  if (isScalar(left) && isScalar(right)) {
    if (operator !== "^") return combine(left, operator, right);
    if (isInteger(right)) return raise(left, right);
    throw new InputError("the exponent must be an integer");
  }
  if (operator === "/" && (left instanceof Ring || left instanceof Algebra))
    return sheet.quotient(left, [right], start);
  if (operator === "*" && left instanceof Ring) return sheet.ideal([right], left);
  if (operator === "*" && right instanceof Ring) return sheet.ideal([left], right);
  const hasIdeal = [left, right].some((value) => isList(value) || value instanceof Ideal);
  // Python repeats a list that is multiplied by a number.
  const isDefined = !hasIdeal || (operator === "^" ? isScalar(right) : !isScalar(left) && !isScalar(right));
  const [a, b] = [left, right].map((value) => (isList(value) || value instanceof Ideal ? sheet.ideal([value]) : value));
  const result = isDefined ? operateInRing(a, operator, b, sheet.options) : undefined;
  if (!result) throw new InputError(`"${operator}" is not read between these values`);
  return result;
}
