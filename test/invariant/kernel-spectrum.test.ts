import { describe, expect, it } from "vitest";
import { bimapOfProduct } from "../../src/family/prime-field.js";
import { range } from "../../src/field/integers.js";
import { automorphisms, Bimap, disguise, Field, isomorphism } from "../../src/index.js";
import { kernelSpectra } from "../../src/invariant/kernel-spectrum.js";
import { nullspace } from "../../src/linear/echelon.js";
import { Matrix } from "../../src/linear/matrix.js";
import { substitute } from "../../src/linear/substitute.js";
import { Tensor } from "../../src/linear/tensor.js";
import { Random } from "../../src/run/random.js";

const GF2 = Field.of(2);
const vectorOf = (bits: number, n: number) => Uint16Array.from(range(n), (i) => (bits >> i) & 1);

/** The spectrum in each direction, from the definition. */
function spectraOf(forms: Tensor) {
  const [n] = forms.shape;
  const kernels = range(2 ** n).map((x) => {
    const form = substitute(forms, 0, new Matrix(GF2, 1, n, vectorOf(x, n))).slice(0);
    const kernel = nullspace(form.transpose());
    return kernel.rows === 1 ? Number.parseInt(kernel.data.join(""), 2) : 0;
  });
  return range(1, 2 ** n).map((x) => {
    const values = kernels.map((value, y) => value ^ kernels[x ^ y]);
    const count = (value: number) => values.filter((other) => other === value).length;
    return `${count(0)}: ${[...new Set(values)].map(count).sort()}`;
  });
}

/** The polar form of x³ + c·Tr(x⁹), which is APN. */
function cube(n: number, c: number) {
  const field = Field.of(2 ** n);
  const power = (x: number, k: number) => range(k).reduce((y) => field.mul(y, y), x);
  const polar = (x: number, y: number, k: number) => field.mul(power(x, k), y) ^ field.mul(x, power(y, k));
  const trace = (x: number) => range(n).reduce((sum, k) => sum ^ power(x, k), 0);
  const { tensor } = bimapOfProduct(field, (x, y) => polar(x, y, 1) ^ (c * trace(polar(x, y, 3))), "cube");
  return new Bimap(tensor, { as: "pseudo-isometry" });
}

describe("the spectra of kernels", () => {
  it.each(range(6))("part the vectors as the definition does, on seed %i", (seed) => {
    const shape = [5, 4 + (seed % 2), 5] as const;
    const forms = new Tensor(GF2, shape, Matrix.random(GF2, 5, 5 * shape[1], new Random(seed)).data);
    const hashes = range(1, 32).map((x) => kernelSpectra(forms)?.(vectorOf(x, 5)));
    const spectra = spectraOf(forms);
    expect(new Set(spectra).size).toBeGreaterThan(1);
    expect(hashes.map((hash) => hashes.indexOf(hash))).toEqual(spectra.map((spectrum) => spectra.indexOf(spectrum)));
  });

  it.each([7, 9])("leave the groups of APN maps of dimension %i as they are", (n) => {
    const [gold, switched] = [cube(n, 0), cube(n, 1)];
    expect(automorphisms(disguise(gold, 1)).order).toBe(BigInt(n * (2 ** n - 1)));
    expect(automorphisms(disguise(switched, 1)).order).toBe(BigInt(n));
    expect(isomorphism(disguise(switched, 2), disguise(switched, 3)).status).toBe("isomorphic");
    expect(isomorphism(switched, disguise(gold, 3)).status).toBe("not isomorphic");
  });

  it("changes no answer of the search", () => {
    expect(automorphisms(cube(7, 1), { without: ["colours"] }).order).toBe(7n);
  });
});
