import { Sorter } from "../../classify/sorter.js";
import type { ReadOptions } from "../../read/read.js";
import { InputError } from "../../run/errors.js";
import { digestOfItem, InputDigest, itemsOf, lacksGrading, standsForGroup } from "./items.js";
import { KnownKeys } from "./key-file.js";
import type { Outcome } from "./outcome.js";
import { holds, type Shard } from "./shard.js";
import { type SortOptions, sort } from "./sort.js";
import { loaderOf, type Spool } from "./spool.js";

export interface FileOptions extends SortOptions {
  readonly read: ReadOptions;
  readonly maps: boolean;
  readonly shard: Shard;
  /** Files that hold the keys of the whole input. */
  readonly keys?: readonly string[];
}

/** Classifies one shard of the objects in some files. The outcome reads from the spool, which the caller closes. */
export async function classifyFiles(paths: readonly string[], into: Spool, options: FileOptions): Promise<Outcome> {
  const { maps, shard, listener } = options;
  let { read } = options;
  const known = options.keys && (await KnownKeys.read(options.keys));
  const keys = new Map<number, string | undefined>();
  const whole = new InputDigest();
  let objects = 0;
  let hasGrG = false;
  let hasQuotient = false;
  let ungraded: string | undefined;
  for await (const item of itemsOf(paths, read)) {
    listener.progress("reading", ++objects);
    const digest = digestOfItem(item, read);
    whole.add(digest);
    hasGrG ||= standsForGroup(item, read);
    hasQuotient ||= item.kind === "parsed" && item.caveat !== undefined;
    if (lacksGrading(item, read)) ungraded ??= item.label;
    const key = known?.of(item.number, digest, item.label);
    if (!holds(shard, item.number, key)) continue;
    into.add(item);
    keys.set(item.number, key);
  }
  if (ungraded !== undefined) {
    // It may be isomorphic to a graded one, and can be compared with that only in full.
    const reason = "this algebra has no grading, so all the algebras must be taken in full; add --full";
    if (known) throw new InputError(`${reason}, here and for the keys`, { file: ungraded });
    if (hasGrG) throw new InputError(`${reason}, which takes the groups as themselves too`, { file: ungraded });
    read = { ...read, full: true };
  }
  const [input, spool] = [whole.finish(), into.seal()];
  const dealtBy = known && shard.count > 1 ? "key" : "position";
  const identity = { "input or way of reading it": input, "--shard": `${shard.index}/${shard.count} by ${dealtBy}` };
  const sorted = await sort({ spool, read, keys, maps, identity }, new Sorter(options), options);
  const unplaced = new Set(sorted.unplaced.map(({ object }) => object));
  const unreadable = [...keys.keys()].filter((object) => keys.get(object) === undefined && !unplaced.has(object));
  return {
    ...sorted,
    input,
    objects,
    shard,
    dealtBy,
    full: read.full || undefined,
    hasUngraded: ungraded === undefined ? undefined : true,
    hasGrG: hasGrG || undefined,
    hasQuotient: hasQuotient || undefined,
    hasMaps: maps,
    unreadable,
    load: loaderOf(spool, read),
  };
}
