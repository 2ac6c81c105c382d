import { add, multiply } from "../../linear/arithmetic.js";
import { substitute } from "../../linear/substitute.js";
import { checkpoint } from "../../run/run.js";
import type { WordBasis } from "./word-basis.js";

/**
 * Identities that write a(bc) in left-normed words: (ab)c = a(bc), or (ab)c = (ac)b + a(bc), which Lie algebras obey.
 * Under either, a linear map is a homomorphism as soon as it respects the products by generators on the right.
 */
export const LAWS = ["associative", "Leibniz"] as const;

export type Law = (typeof LAWS)[number];

/** The elements c for which a law holds form a subalgebra, so the generators are enough. */
export function obeys({ table, generators }: Pick<WordBasis, "table" | "generators">, law: Law): boolean {
  return generators.every((generator) => {
    checkpoint();
    const action = table.select([1, 0, 2], [[generator]]).slice(0);
    const inner = substitute(table, 1, action).asProducts();
    const expected = law === "associative" ? inner : add(inner, substitute(table, 0, action).asProducts());
    return multiply(table.asProducts(), action).equals(expected);
  });
}
