// The field of a table, and the values of its parameters: from `--set`, or else from its lines `let a = …`.
import { Field } from "../../field/field.js";
import { InputError } from "../../run/errors.js";
import { agreedField } from "../elements.js";
import type { Member } from "../family.js";
import { Parameters } from "../parameters.js";
import type { ReadOptions } from "../reading.js";
import { plainText } from "../text/decode.js";
import { excerpt, Source } from "../text/source.js";
import type { Declarations } from "./declarations.js";
import { ExpressionReader, type Scalars } from "./expression.js";
import { TableScanner } from "./scanner.js";

export function scalarsOf(source: Source, declarations: Declarations, options: ReadOptions, member: Member): Scalars {
  const { values, starts, body = 0 } = declarations;
  const field = source.within(starts.field ?? body, () => {
    if (values.field) return agreedField(values.field, options.field);
    if (options.field !== undefined) return Field.of(options.field);
    throw new InputError('the field is not given: add a line such as "field 5", or --field 5');
  });
  const parameters = parametersOf(field, options, member, values.integers);
  const scalars = { field, parameters, integers: values.integers };
  for (const [name, scanner, start] of declarations.parameters) {
    if (parameters.isOption(name)) continue;
    scanner.seek(start);
    const value = new ExpressionReader(scanner, scalars).scalar();
    if (!scanner.atEndOfLine() && !scanner.at(";")) scanner.expected("the end of the line");
    if ((parameters.get(name) ?? value) !== value) scanner.fail(`${name} is given twice, with different values`, start);
    parameters.set(name, value);
  }
  return scalars;
}

/** The parameters that `--set` gives. */
export function parametersOf(
  field: Field,
  { set = {} }: ReadOptions,
  member: Member,
  integers?: Scalars["integers"],
): Parameters {
  const parameters = new Parameters(field, member);
  const scalars = { field, parameters: new Parameters(field, member), integers };
  for (const [spelling, text] of Object.entries(set)) parameters.set(...settingOf(spelling, text, scalars), spelling);
  return parameters;
}

function settingOf(name: string, value: string, scalars: Scalars): [string, number | "all"] {
  const scanner: TableScanner = new TableScanner(new Source(plainText(`${name} = ${value}`)));
  try {
    scanner.seek(0);
    if (!scanner.is("name")) scanner.expected("a name");
    const standard = scanner.advance();
    scanner.expect("=");
    if (value === "all") return [standard, value];
    const element = new ExpressionReader(scanner, scalars).scalar();
    return scanner.is("end") ? [standard, element] : scanner.expected("the end of the value");
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--set ${excerpt(`${name}=${value}`)}: ${error.reason}`) : error;
  }
}
