import { bezout, gcd, mod, range } from "./integers.js";

/**
 * Linear congruences in n unknowns modulo m, kept in Howell's triangular form: whatever values satisfy the rows below
 * one row extend to satisfy that row too. Equations between monomials over GF(q) become these, modulo q - 1.
 */
export class Congruences {
  readonly modulus: number;
  readonly unknowns: number;
  /** Row c starts in column c, with a proper divisor of the modulus, and ends with its right-hand side. */
  private readonly rows: (number[] | undefined)[] = [];
  /** The nonzero columns of each row, which are usually few. */
  private readonly supports: (number[] | undefined)[] = [];

  constructor(modulus: number, unknowns: number) {
    this.modulus = modulus;
    this.unknowns = unknowns;
  }

  /** Adds Σ coefficients[i]·x_i ≡ value. */
  add(coefficients: readonly number[], value = 0): "new" | "implied" | "contradictory" {
    const { modulus, unknowns, rows, supports } = this;
    const row = coefficients.map((x) => (x === 0 ? 0 : mod(x, modulus)));
    row.push(mod(value, modulus));
    let outcome: "new" | "implied" = "implied";
    for (let c = 0; c < unknowns; c++) {
      const entry = row[c];
      if (entry === 0) continue;
      const pivot = rows[c];
      const support = supports[c] ?? [];
      const lead = pivot?.[c] ?? modulus;
      const divisor = gcd(lead, entry);
      if (divisor < lead) {
        const [s, t] = bezout(lead, entry);
        const combined = row.map((x, j) => (x === 0 && !pivot?.[j] ? 0 : mod(s * (pivot?.[j] ?? 0) + t * x, modulus)));
        rows[c] = combined;
        supports[c] = range(c, unknowns + 1).filter((j) => combined[j] !== 0);
        for (let j = c; j <= unknowns; j++) if (row[j] !== 0) row[j] = ((lead / divisor) * row[j]) % modulus;
        outcome = "new";
      }
      if (pivot) for (const j of support) row[j] = (row[j] + (modulus - entry / divisor) * pivot[j]) % modulus;
    }
    return row[unknowns] === 0 ? outcome : "contradictory";
  }

  /** One solution, if nothing added was contradictory. */
  solution(): number[] {
    return this.substituteBack(new Array<number>(this.unknowns).fill(0), this.unknowns, 1);
  }

  /** Generators of the solutions with all right-hand sides 0. */
  kernel(): number[][] {
    return range(this.unknowns).flatMap((c) => {
      const step = this.modulus / this.lead(c);
      if (step === this.modulus) return [];
      const x = new Array<number>(this.unknowns).fill(0);
      x[c] = step;
      return [this.substituteBack(x, c, 0)];
    });
  }

  /** Generators of the module that the left-hand sides span, and its order. */
  span(): { generators: number[][]; order: bigint } {
    return {
      generators: this.rows.flatMap((row) => (row ? [row.slice(0, this.unknowns)] : [])),
      order: range(this.unknowns).reduce((order, c) => order * BigInt(this.modulus / this.lead(c)), 1n),
    };
  }

  private lead(c: number): number {
    return this.rows[c]?.[c] ?? this.modulus;
  }

  /** Fills in the unknowns before `end`, with the right-hand sides multiplied by `weight`. */
  private substituteBack(x: number[], end: number, weight: 0 | 1): number[] {
    for (let c = end - 1; c >= 0; c--) {
      const row = this.rows[c];
      if (!row) continue;
      let rest = weight * row[this.unknowns];
      for (const j of this.supports[c] ?? []) if (j > c && j < this.unknowns) rest -= row[j] * x[j];
      x[c] = mod(rest, this.modulus) / row[c];
    }
    return x;
  }
}
