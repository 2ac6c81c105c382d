// The journal of a list has one line for each finished part. Parts are numbered through the whole list, so the journals of
// its shards can be read together.
import { closeSync, openSync, readSync, statSync } from "node:fs";
import type { PlannedStep, Tally } from "../../enumerate/plan.js";
import { nameOfList, type Specification } from "../../enumerate/request.js";
import { InputError } from "../../run/errors.js";
import { digestOf } from "../classify/items.js";
import { appendLine, headerFor, type Identity, linesIn, textOf } from "../classify/journal.js";

export interface FinishedPart extends Tally {
  /** Its lines of output, unless its classes were only counted. */
  readonly text?: string;
}

interface StoredPart {
  readonly part: number;
  readonly classes: number;
  readonly covered: string;
  readonly text?: string;
}

/**
 * The plan stands for the method too: a version that cuts the list in another way cannot resume this one's work. The
 * descendants of two objects can have one plan, and then each list would pass the other's identity.
 */
export function headerOfList(specification: Specification, plan: readonly PlannedStep[]): Identity {
  const steps = plan.map(({ address, parts, candidates, fingerprint }) => [address, parts, candidates, fingerprint]);
  const given = specification.family === "descendants" ? specification.given : undefined;
  const parent = given && { parent: digestOf(JSON.stringify([given.field, given.layers, given.values])) };
  return headerFor({ list: nameOfList(specification), ...parent, plan: digestOf(steps.join(";")) });
}

export function recordPart(descriptor: number, part: number, { classes, covered, text }: FinishedPart): void {
  appendLine(descriptor, JSON.stringify({ part, classes, covered: String(covered), text } satisfies StoredPart));
}

/** The parts that some journals hold. Memory holds only where they are. */
export class FinishedParts {
  private readonly places = new Map<number, { path: string; start: number; length: number }>();

  /** A part that was only counted does not serve a run that prints. An empty file is of a job that never began. */
  async read(path: string, header: Identity, needsText: boolean): Promise<void> {
    try {
      if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
        throw new InputError("a journal is read twice, so it must be an ordinary file");
      }
      for await (const { bytes, start } of linesIn(path, header)) {
        const stored = storedIn(bytes);
        const serves = stored && (stored.text !== undefined || !needsText);
        if (serves) this.places.set(stored.part, { path, start, length: bytes.length });
      }
    } catch (error) {
      throw error instanceof InputError ? error.at({ file: path }) : error;
    }
  }

  has(part: number): boolean {
    return this.places.has(part);
  }

  get(part: number): FinishedPart | undefined {
    const place = this.places.get(part);
    if (!place) return undefined;
    const bytes = Buffer.alloc(place.length);
    const descriptor = openSync(place.path, "r");
    try {
      readSync(descriptor, bytes, 0, place.length, place.start);
    } finally {
      closeSync(descriptor);
    }
    const stored = storedIn(bytes);
    if (stored?.part !== part) throw new InputError("this journal has changed during the run", { file: place.path });
    return { classes: stored.classes, covered: BigInt(stored.covered), text: stored.text };
  }
}

function storedIn(line: Buffer): StoredPart | undefined {
  const text = textOf(line);
  return text === undefined ? undefined : JSON.parse(text);
}
