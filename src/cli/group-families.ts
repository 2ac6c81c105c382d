// The p-groups that `isograd make` offers. To add one, add an entry here.
import { Argument, InvalidArgumentError, Option } from "commander";
import {
  abelianGroup,
  dihedralGroup,
  extraspecialGroup,
  randomGroup,
  sylowOfSymmetric,
  unitriangularGroup,
} from "../family/groups.js";
import { Field } from "../field/field.js";
import type { PGroup } from "../group/p-group.js";
import { parseFieldOrder } from "./options.js";

export interface GroupFlags {
  readonly seed: number;
  readonly prime: number;
  readonly field: number;
  readonly minus?: boolean;
}

export interface GroupFamily {
  readonly name: string;
  readonly description: string;
  readonly parameter: Argument;
  readonly option?: Option;
  readonly example: string;
  readonly make: (parameters: readonly bigint[], flags: GroupFlags) => PGroup;
}

function numbers(name: string, description: string): Argument {
  return new Argument(name, description).argParser<bigint[]>((text, earlier = []) => {
    const match = /^0*([1-9]\d{0,1300})(?:\^(\d{1,3}))?$/.exec(text);
    if (!match) throw new InvalidArgumentError("Write it as 81 or 3^4.");
    return [...earlier, BigInt(match[1]) ** BigInt(match[2] ?? 1)];
  });
}

const order = numbers("<order>", "such as 32 or 2^5");
const prime = new Option("--prime <p>", "the prime").argParser(parseFieldOrder).makeOptionMandatory();

export const GROUP_FAMILIES: readonly GroupFamily[] = [
  {
    name: "abelian",
    description: "an abelian p-group",
    parameter: numbers("<orders...>", "those of its cyclic factors"),
    example: "3 9 27",
    make: abelianGroup,
  },
  ...(["dihedral", "quaternion", "semidihedral"] as const).map((name) => ({
    name,
    description: `a ${name} 2-group`,
    parameter: order,
    example: "2^5",
    make: ([n]: readonly bigint[]) => dihedralGroup(n, name),
  })),
  {
    name: "extraspecial",
    description: "an extraspecial p-group",
    parameter: order,
    option: new Option("--minus", "of exponent p², or with a quaternion factor if p = 2"),
    example: "3^5 --minus",
    make: ([n], { minus }) => extraspecialGroup(n, minus ? "-" : "+"),
  },
  {
    name: "unitriangular",
    description: "the group of upper unitriangular matrices",
    parameter: numbers("<n>", "their size"),
    option: new Option("--field <q>", "the order of the field").argParser(parseFieldOrder).makeOptionMandatory(),
    example: "4 --field 9",
    make: ([n], { field }) => unitriangularGroup(Field.of(field), Number(n)),
  },
  {
    name: "sylow",
    description: "a Sylow p-subgroup of a symmetric group",
    parameter: numbers("<n>", "its degree"),
    option: prime,
    example: "16 --prime 2",
    make: ([n], flags) => sylowOfSymmetric(Number(n), flags.prime),
  },
  {
    name: "random-group",
    description: "a random p-group",
    parameter: numbers("<ranks...>", "those of the layers of its lower exponent-p central series"),
    option: prime,
    example: "3 5 2 --prime 5 --count 10",
    make: (ranks, flags) => randomGroup(flags.prime, ranks.map(Number), flags.seed),
  },
];
