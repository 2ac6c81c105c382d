// `--set a=all` reads a file once for each element of the field.
import type { Field } from "../field/field.js";
import { range } from "../field/integers.js";
import { InputError } from "../run/errors.js";

const MAX_MEMBERS = 100_000;
const MAX_LISTED = 5;

/** The faults which show that one member does not exist, and not that the file is bad; and the words for each. */
const CAUSES: readonly (readonly [reason: RegExp, cause: string])[] = [
  [/^this divides by 0/, "dividing by 0"],
  [/^this quotient has infinite dimension/, "infinite dimension"],
  [/^the local ring is infinite/, "a dimension that is infinite or above the limit"],
  [/^the ideal is the whole ring/, "being the zero ring"],
];

/** The elements that stand for the parameters which run through the field, in one member of a family. */
export type Member = ReadonlyMap<string, number>;

/** Interrupts a reading that needs a parameter for which its member has no element yet. */
export class Unchosen extends Error {
  readonly parameter: string;
  readonly field: Field;

  constructor(parameter: string, field: Field) {
    super(`${parameter} has no value`);
    this.parameter = parameter;
    this.field = field;
  }
}

export class Family {
  /** The names of the members that do not exist, by the cause. */
  private readonly missing = new Map<string, string[]>();
  private fault: InputError | undefined;

  get warnings(): string[] {
    return [...this.missing].map(
      ([cause, names]) =>
        `left out for ${cause}: ${names.slice(0, MAX_LISTED).join("; ")}${names.length > MAX_LISTED ? "; …" : ""}`,
    );
  }

  /** Reads each member, over only those parameters that the reading asks for. `suffix` is such as "a=2, b=0". */
  eachMember<T>(read: (member: Member, suffix: string) => T[]): T[] {
    const visit = (member: Member, words: readonly string[], count: number): T[] => {
      const suffix = words.join(", ");
      try {
        return member.size === 0 ? read(member, suffix) : this.ifItExists(suffix, () => read(member, suffix));
      } catch (error) {
        if (!(error instanceof Unchosen)) throw error;
        const { parameter, field } = error;
        if (count * field.q > MAX_MEMBERS)
          throw new InputError(`the family is above the limit of ${MAX_MEMBERS} members`);
        return range(field.q).flatMap((c) => {
          const word = `${parameter}=${c < field.p ? c : `Z(${field.q})^${field.log(c)}`}`;
          return visit(new Map(member).set(parameter, c), [...words, word], count * field.q);
        });
      }
    };
    return this.unlessEmpty(visit(new Map(), [], 1));
  }

  /** If no member exists, the fault is the file's after all. */
  unlessEmpty<T>(members: T[]): T[] {
    if (this.fault && members.length === 0) throw this.fault;
    return members;
  }

  /** What `read` gives, or else nothing, and then a warning names the member. */
  ifItExists<T>(name: string, read: () => T[]): T[] {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cause = CAUSES.find(([reason]) => reason.test(error.reason))?.[1];
      if (cause === undefined) throw error;
      this.fault = error;
      const names = this.missing.get(cause) ?? [];
      names.push(name);
      this.missing.set(cause, names);
      return [];
    }
  }
}

/** The name of an object that has a label, or is a member of a family, or both. */
export function memberName(name: string | undefined, suffix: string): string | undefined {
  return suffix === "" ? name : [name, suffix].filter(Boolean).join(", ");
}
