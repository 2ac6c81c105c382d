// The objects of one table, in whichever notation its data is.
import { algebraGeneratedBy } from "../../algebra/matrix-generators.js";
import { Bimap } from "../../bimap/bimap.js";
import { type Parsed, type ParsedAlgebra, ungraded } from "../interpret.js";
import { EntriesReader } from "./entries.js";
import type { ExpressionReader } from "./expression.js";
import { labelText } from "./list.js";
import { MatricesReader, startsAsMatrix } from "./matrices.js";
import { ProductsReader } from "./products.js";
import { SalamonReader } from "./salamon.js";
import type { Table } from "./table.js";
import { TensorTermsReader } from "./tensor-terms.js";

/** Outside comments and strings. */
const TENSOR_SIGN = /^[^#%"\n]*(?:"[^"\n]*"[^#%"\n]*)*(?:⊗|\\otimes)/m;
const LOOKAHEAD = 400;

export function objectsOf(table: Table): Parsed[] {
  const { scanner, declarations } = table;
  const { generators, as, entries } = declarations.values;
  if (entries !== undefined) return [ofEntries(table)];
  if (TENSOR_SIGN.test(scanner.source.text.slice(scanner.start, scanner.start + LOOKAHEAD))) return ofTerms(table);
  declarations.forbid("this table", "shape");
  if (scanner.at("(")) return ofDifferentials(table);
  if (generators || as || startsAsMatrix(scanner)) return ofMatrices(table);
  return [
    annotated(
      withDoubts(new ProductsReader(table), table, (reader) => reader.read()),
      table,
    ),
  ];
}

/** Reads the data, and adds the reader's doubts about it to the table's warnings. */
function withDoubts<R extends ExpressionReader, T>(reader: R, { warnings }: Table, read: (reader: R) => T): T {
  const data = read(reader);
  warnings.push(...reader.warnings);
  return data;
}

function annotated(algebra: ParsedAlgebra, table: Table, own?: string): ParsedAlgebra {
  return { ...algebra, name: table.nameOf(own), degrees: table.declarations.values.degrees };
}

/** One algebra for each pair of brackets. */
function ofDifferentials(table: Table): Parsed[] {
  const { scanner, scalars, declarations } = table;
  declarations.forbid("Salamon's notation", "basis", "symmetry", "as", "generators");
  const algebras: ParsedAlgebra[] = [];
  while (!scanner.is("end")) {
    if (declarations.skip(scanner) || ["\n", ",", ";", ".", "\\end"].some((symbol) => scanner.accept(symbol))) continue;
    const label = scanner.is("name") ? labelText(declarations.skipLabel(scanner)) : undefined;
    const { start } = scanner;
    const algebra = new SalamonReader(scanner, scalars).read();
    const { dimension = algebra.dimension } = declarations.values;
    if (dimension !== algebra.dimension)
      scanner.fail(`the dimension is ${dimension}, but this list has ${algebra.dimension} terms`, start);
    algebras.push(annotated(algebra, table, label));
  }
  return algebras;
}

function ofMatrices(table: Table): Parsed[] {
  const { scanner, scalars, declarations, warnings } = table;
  const { generators, as } = declarations.values;
  const { source, start } = scanner;
  declarations.forbid("matrices", "basis", "dimension", "symmetry", generators ? "as" : "degrees");
  const reader = new MatricesReader(scanner, scalars, declarations);
  return withDoubts(reader, table, () => reader.read()).map((matrices) =>
    source.within(start, () => {
      if (generators) return annotated(ungraded(algebraGeneratedBy(matrices, generators)), table);
      if (!as && !table.as) warnings.push(...reader.doubtsOn(matrices));
      return Bimap.fromForms(matrices, { as, name: table.nameOf() });
    }),
  );
}

function ofTerms(table: Table): Parsed[] {
  const { scanner, scalars, declarations } = table;
  const { as } = declarations.values;
  const { source, start } = scanner;
  declarations.forbid("a sum of tensor products", "basis", "symmetry", "degrees", "generators");
  const tensors = withDoubts(new TensorTermsReader(scanner, scalars, declarations), table, (reader) => reader.read());
  return tensors.map(({ name, tensor, isAligned }) => {
    if (!isAligned && (table.as ?? as ?? "isotopism") !== "isotopism") {
      scanner.fail("the first two factors lie in one space here, so give them the same names, or number both", start);
    }
    return source.within(start, () => new Bimap(tensor, { as, name: table.nameOf(name) }));
  });
}

function ofEntries(table: Table): Parsed {
  const { scanner, scalars, declarations } = table;
  declarations.forbid("a list of entries", "basis", "dimension", "symmetry", "degrees", "generators");
  return scanner.source.within(scanner.start, () => {
    const tensor = withDoubts(new EntriesReader(scanner, scalars), table, (reader) => reader.read(declarations));
    return new Bimap(tensor, { as: declarations.values.as, name: table.nameOf() });
  });
}
