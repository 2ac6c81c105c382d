// The values of a file's parameters.
import type { Field } from "../field/field.js";
import { type Member, Unchosen } from "./family.js";

export class Parameters {
  private readonly field: Field;
  private readonly member: Member;
  private readonly values = new Map<string, number | "all">();
  /** The user's spelling of each name that `--set` gives. */
  private readonly spellings = new Map<string, string>();
  private readonly asked = new Set<string>();

  constructor(field: Field, member: Member) {
    this.field = field;
    this.member = member;
  }

  /** The options that were needed, as {@link Reading.used} names them. */
  get used(): string[] {
    return [...this.spellings].flatMap(([name, spelling]) => (this.asked.has(name) ? [`set ${spelling}`] : []));
  }

  set(name: string, value: number | "all", spelling?: string): void {
    this.values.set(name, value);
    if (spelling !== undefined) this.spellings.set(name, spelling);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  isOption(name: string): boolean {
    return this.spellings.has(name);
  }

  get(name: string): number | undefined {
    const value = this.values.get(name);
    if (value !== undefined) this.asked.add(name);
    if (value !== "all") return value;
    if (!this.member.has(name)) throw new Unchosen(name, this.field);
    return this.member.get(name);
  }
}
