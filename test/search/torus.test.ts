import { expect, it } from "vitest";
import { Field } from "../../src/field/field.js";
import { mod, range } from "../../src/field/integers.js";
import { Random } from "../../src/run/random.js";
import { Node } from "../../src/search/node.js";
import { type Character, Torus } from "../../src/search/torus.js";

it.each([2, 3, 9, 13, 19])("over GF(%i), a torus is generated as the common kernel of its characters", (q) => {
  const [random, modulus] = [new Random(q), q - 1];
  const spaces = range(3).map((i) => ({ name: `line ${i}`, dimension: 1, frozen: false }));
  const all = range(modulus ** 3).map((code) => range(3).map((i) => Math.floor(code / modulus ** i) % modulus));
  for (const _ of range(5)) {
    const torus = new Torus(Node.root({ field: Field.of(q), spaces, products: [] }));
    let kernel = all;
    for (const __ of range(4)) {
      const character: Character = range(3).map(() => [random.below(6), 0, random.below(13) - 6]);
      const valueAt = (x: number[]) => character.reduce((sum, [side, , e]) => sum + (-1) ** side * e * x[side >> 1], 0);
      const smaller = kernel.filter((x) => mod(valueAt(x), modulus) === 0);
      expect(torus.kill(character)).toBe(smaller.length < kernel.length);
      kernel = smaller;
      const span = new Map([["0,0,0", [0, 0, 0]]]);
      for (const x of span.values()) {
        for (const y of torus.generators.map((g) => g.map((entry, i) => (entry + x[i]) % modulus))) span.set(`${y}`, y);
      }
      expect([...span.keys()].sort()).toEqual(kernel.map(String).sort());
      expect(torus.isFull).toBe(kernel.length === all.length);
    }
  }
});
