import { type Command, Option } from "commander";
import { GradedAlgebra } from "../../algebra/algebra.js";
import { disguise } from "../../algebra/change-basis.js";
import { Bimap } from "../../bimap/bimap.js";
import { classTwoAlgebra } from "../../family/class-two.js";
import { overPrimeField } from "../../family/prime-field.js";
import { randomQuotient } from "../../family/quotient.js";
import { centralProduct, directSum } from "../../family/sums.js";
import { Field } from "../../field/field.js";
import { disguiseGroup } from "../../group/disguise.js";
import { PGroup } from "../../group/p-group.js";
import { InputError } from "../../run/errors.js";
import type { Structure, Subject } from "../../solve/answers.js";
import { FORMATS, type Format, writerOfMany } from "../../write/write.js";
import { FAMILIES, type Family, type FamilyFlags } from "../families.js";
import { GROUP_FAMILIES, type GroupFamily, type GroupFlags } from "../group-families.js";
import { forEachReading, objectToWrite, readStructure } from "../inputs.js";
import {
  addExamples,
  addReadOptions,
  fullOption,
  integerParser,
  parseFieldOrder,
  type ReadFlags,
  seedOption,
} from "../options.js";
import { print, warn } from "../output.js";

interface OutputFlags {
  readonly seed: number;
  readonly count: number;
  readonly to: Format;
  readonly name?: string;
  readonly algebra?: boolean;
  readonly primeField?: boolean;
}

type FileFlags = ReadFlags & OutputFlags;

export function addMake(program: Command): void {
  const make = program.command("make").description("print a member of a family, or a new object made from files");
  addExamples(
    make,
    "isograd make heisenberg 2 --field 5 > h.json",
    "isograd make disguise h.json",
    "isograd make help dense",
  );
  for (const family of FAMILIES) addFamily(make, family);
  for (const family of GROUP_FAMILIES) addGroupFamily(make, family);
  addConstruction(make, "disguise <files...>", "each object, in a random basis", "a.json --seed 7")
    .addOption(fullOption())
    .action((paths: string[], flags: FileFlags) => {
      let made = 0;
      const write = writerOfMany(flags.to);
      return forEachReading(paths, flags, (reading, entry) => {
        const object = objectToWrite(reading, entry, flags);
        const disguised = (seed: number): Subject =>
          object.kind === "group" ? disguiseGroup(object, seed) : disguise(object, seed);
        emit(flags, () => disguised(flags.seed + made++), write);
      });
    });
  addConstruction(make, "quotient <file>", "a bimap, mapped at random onto a smaller codomain", "b.json 3")
    .argument("<e>", "the dimension of the new codomain", integerParser(1))
    .action(async (path: string, e: number, flags: FileFlags) => {
      const [bimap] = bimapsOf(await readEach([path], flags), "a quotient");
      emit(flags, (seed) => randomQuotient(bimap, e, seed));
    });
  addConstruction(make, "sum <files...>", "the direct sum", "a.json a.json b.json").action(
    async (paths: string[], flags: FileFlags) => {
      const parts = await readEach(paths, flags);
      emit(flags, () => directSum(parts));
    },
  );
  addConstruction(make, "central-product <files...>", "the orthogonal sum of bimaps", "d.json e.json --algebra").action(
    async (paths: string[], flags: FileFlags) => {
      const parts = bimapsOf(await readEach(paths, flags), "a central product");
      emit(flags, () => centralProduct(parts));
    },
  );
}

function addFamily(make: Command, family: Family): void {
  const command = make.command(family.name).description(family.description);
  command.requiredOption("--field <q>", "the order of the field", parseFieldOrder);
  for (const parameter of family.parameters) command.addArgument(parameter);
  for (const option of family.options ?? []) command.addOption(option);
  addExamples(addOutputOptions(command), `isograd make ${family.name} ${family.example}`).action(() => {
    const flags = command.opts<FamilyFlags & OutputFlags & { field: number }>();
    emit(flags, (seed) => family.make(Field.of(flags.field), command.processedArgs.flat(), { ...flags, seed }));
  });
}

function addGroupFamily(make: Command, family: GroupFamily): void {
  const command = make.command(family.name).description(family.description).addArgument(family.parameter);
  if (family.option) command.addOption(family.option);
  addExamples(addOutputOptions(command), `isograd make ${family.name} ${family.example}`).action(() => {
    const flags = command.opts<GroupFlags & OutputFlags>();
    emit(flags, (seed) => family.make(command.processedArgs.flat(), { ...flags, seed }));
  });
  for (const option of command.options)
    if (["--algebra", "--prime-field"].includes(option.long ?? "")) option.hideHelp();
}

function addConstruction(make: Command, usage: string, description: string, example: string): Command {
  const command = addOutputOptions(addReadOptions(make.command(usage).description(description)));
  return addExamples(command, `isograd make ${command.name()} ${example}`);
}

function addOutputOptions(command: Command): Command {
  return command
    .addOption(seedOption())
    .option("--count <n>", "make this many, with successive seeds", integerParser(1), 1)
    .option("--algebra", "turn a bimap V × V → W into its algebra V ⊕ W")
    .option("--prime-field", "see the object over the prime field")
    .option("--name <text>", "the name to give it")
    .addOption(new Option("--to <format>", "the format to print").choices(FORMATS).default("json"));
}

function emit(flags: OutputFlags, make: (seed: number) => Subject, write = writerOfMany(flags.to)): void {
  for (let i = 0; i < flags.count; i++) {
    let object = make(flags.seed + i);
    if (i === 0) warnOfIdleOptions(object, flags);
    if (flags.algebra && object.kind === "bimap") object = classTwoAlgebra(object);
    if (flags.primeField && object.kind !== "group") object = overPrimeField(object);
    print(write(flags.name === undefined ? object : renamed(object, flags.name)));
  }
}

function warnOfIdleOptions({ kind, field }: Subject, { algebra, primeField }: OutputFlags): void {
  if (algebra && kind !== "bimap") warn("warning: --algebra had no effect, since the object is not a bimap");
  if (primeField && field.degree === 1) warn("warning: --prime-field had no effect, since the field is prime");
}

function renamed(object: Subject, name: string): Subject {
  if (object.kind === "group") return new PGroup(object.presentation, { name });
  if (object.kind === "bimap") return new Bimap(object.tensor, { as: object.as, name });
  const { field, degrees, grading, basisNames } = object;
  return new GradedAlgebra(field, degrees, (put) => object.forEachProduct(put), { grading, name, basisNames });
}

async function readEach(paths: readonly string[], flags: ReadFlags): Promise<Structure[]> {
  const objects: Structure[] = [];
  for (const path of paths) objects.push(await readStructure(path, flags));
  return objects;
}

function bimapsOf(objects: readonly Structure[], construction: string): Bimap[] {
  return objects.map((object, i) => {
    if (object.kind === "bimap") return object;
    throw new InputError(`${construction} is made from bimaps, but file ${i + 1} holds an algebra`);
  });
}
