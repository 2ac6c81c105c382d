// A bimap by its nonzero entries: one row `i j k` or `i j k c` for each, under the line "entries from 0" or "… from 1".
import { Tensor } from "../../linear/tensor.js";
import { checkDimension, checkEntries } from "../../run/limits.js";
import type { Declarations } from "./declarations.js";
import { ExpressionReader } from "./expression.js";

const BETWEEN_ROWS = ["\n", ",", ";", "[", "]", "(", ")", "<", ">", "{", "}"];

export class EntriesReader extends ExpressionReader {
  read(declarations: Declarations): Tensor {
    const { scanner, field } = this;
    const { entries: first = 1, shape: declared } = declarations.values;
    const rows: number[][] = [];
    const shape = [...(declared ?? [0, 0, 0])];
    let width: number | undefined;
    while (!scanner.is("end")) {
      if (declarations.skip(scanner) || BETWEEN_ROWS.some((symbol) => scanner.accept(symbol))) continue;
      const { start } = scanner;
      // A semicolon ends a row, unless it separates the first two numbers.
      const separator = scanner.source.text[scanner.end] === ";" ? ";" : ",";
      let isSeparated = false;
      const place = shape.map((size, leg) => {
        const i = Number(scanner.integer()) - first;
        if (i < 0 || (declared && i >= size)) scanner.fail(`the index ${i + first} is outside the shape`, start);
        scanner.source.within(start, () => checkDimension(i + 1));
        shape[leg] = Math.max(size, i + 1);
        isSeparated = scanner.accept(separator);
        return i;
      });
      const c = !isSeparated && this.atEndOfRow() ? undefined : this.cell();
      scanner.accept(separator);
      if (!this.atEndOfRow()) scanner.expected("the end of the row");
      width ??= c === undefined ? 3 : 4;
      if ((width === 3) !== (c === undefined))
        scanner.fail(`this row does not have ${width} numbers, like the first`, start);
      rows.push([...place, c ?? 1, start]);
    }
    checkEntries(shape[0] * shape[1] * shape[2]);
    const tensor = new Tensor(field, [shape[0], shape[1], shape[2]]);
    for (const [i, j, k, c, start] of rows) {
      if (tensor.get(i, j, k) !== 0) scanner.fail("this entry is given twice", start);
      tensor.set(i, j, k, c);
    }
    return tensor;
  }

  private atEndOfRow(): boolean {
    return this.scanner.is("end") || ["\n", ";", "]", ")", ">", "}"].some((symbol) => this.scanner.at(symbol));
  }
}
