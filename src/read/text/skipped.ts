import type { InputError } from "../../run/errors.js";
import { endOfLine, excerpt, type Source } from "./source.js";

export const NOT_RUN = "files are read as data and never run";

/** The statements of a file that were skipped, since they only use its objects. */
export class Skipped {
  /** Why the first was not read. That is the file's fault if it turns out to make nothing. */
  firstFault: InputError | undefined;
  private firstStart = 0;
  private count = 0;

  add(start: number, fault: InputError): void {
    if (this.count++ === 0) [this.firstStart, this.firstFault] = [start, fault];
  }

  /** One for them all. */
  warnings(source: Source): string[] {
    const { count, firstStart: start } = this;
    if (count === 0) return [];
    const statement = excerpt(source.text.slice(start, endOfLine(source.text, start)).split(";")[0].trim());
    const others = count > 1 ? ` and ${count - 1} more were` : " was";
    return [
      `${statement} in line ${source.place(start).line}${others} skipped: what is computed there is not among the objects`,
    ];
  }
}
