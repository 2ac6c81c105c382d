// A key is a hash of these invariants. A step is skipped if its cost, estimated from invariants alone, exceeds its
// allowance.
//
// 1. The field, the grading or the equivalence, and the dimensions. Under isometries, also the ranks, discriminants and
//    characteristic polynomials of a few fixed combinations of the forms.
// 2. The ranks of the points of every small space and dual space, on every product that it takes part in.
// 3. Colour refinement on a hypergraph. Its vertices are those points, or the rarest of them, and their kernels in
//    spaces too large to scan. Its edges are the triples (x, y, xy), and the incidences of points and hyperplanes.
// 4. If that tells too few points apart, the same with larger scans and local labels, and with each point of the
//    smallest cell in turn individualised. The dimension of the derivation algebra is added.
// 5. If that still tells too few apart, the characteristic polynomial of an operator that every isomorphism conjugates:
//    from the trace form, from the inverse of a Young flattening, or from that of the catalecticant of the determinant
//    or Pfaffian. Failing these, the numbers of points of each rank in a scan of up to about a second. Over GF(2),
//    also the differential spectra of the map that sends a point to its kernel.
import { Budget } from "../invariant/key/budget.js";
import { congruenceInvariants } from "../invariant/key/congruence.js";
import { type Forms, formsOf } from "../invariant/key/forms.js";
import { genericInvariants } from "../invariant/key/generic.js";
import { derivationDimension, legRanks } from "../invariant/key/linear-invariants.js";
import { GLANCE, type Look, look, SCRUTINY, STUDY } from "../invariant/key/look.js";
import { Run, type RunOptions } from "../run/run.js";
import type { FullOption, Structure, Subject } from "../solve/answers.js";
import { asAsked } from "../solve/in-full.js";
import { filtrationInvariants } from "./algebra-key.js";
import { CanonicalForm } from "./canonical.js";
import { digestOf } from "./digest.js";
import { groupInvariants } from "./group-key.js";

/** Starts most keys. Any change that alters a key, be it only to an allowance, needs the next version. */
export const KEY_METHOD = "k1";
/** Starts the key of a generic object: a hash of further invariants, and then the digits of its key by method k1. */
export const GENERIC_KEY_METHOD = "k2";
/** Starts the key of an object taken in full. */
export const FULL_KEY_METHOD = "f1";

const [KEY_BYTES, GENERIC_BYTES] = [10, 6];

const LINEAR_ALLOWANCE = 2e8;

/** A glance is enough if it tells this many points of the largest space apart. */
const ENOUGH_POINTS = 24;

/**
 * A short isomorphism invariant, such as "k1-0f3a…": equal for isomorphic objects, and nearly always different
 * otherwise. It depends on no seed. Throws UndecidedError past the time limit.
 */
export function isomorphismKey(given: Subject, options: RunOptions & FullOption = {}): string {
  const object = asAsked(given, options);
  return keying(options, () =>
    keyOf(
      object,
      object.kind === "group" ? { invariants: groupInvariants(object, allInvariantsOf) } : examine(object),
      options,
    ),
  );
}

/** The key of an object, and its canonical form if the work on the key leads to one. */
export function identify<S extends Subject>(
  given: S,
  options: RunOptions & FullOption,
): { key: string; form?: CanonicalForm<S & Structure> } {
  const object: Subject = asAsked(given, options);
  if (object.kind === "group") return { key: isomorphismKey(object, options) };
  return keying(options, () => {
    const seen = examine(object);
    return {
      key: keyOf(object, seen, options),
      form: CanonicalForm.of(object as S & Structure, seen.system, seen.looks),
    };
  });
}

/** The key that release 0.1.0 gave an object with this key, if it gave another. */
export function earlierKeyOf(key: string): string | undefined {
  return key.startsWith(GENERIC_KEY_METHOD) ? `${KEY_METHOD}-${key.slice(-2 * KEY_BYTES)}` : undefined;
}

interface Invariants {
  readonly invariants: readonly unknown[];
  readonly generic?: readonly number[];
}

interface Examination extends Invariants {
  readonly system: Forms;
  /** Those from which a canonical form may be sought: the cheapest, and then a closer one. */
  readonly looks: Iterable<Look>;
}

function keying<T>(options: RunOptions, work: (run: Run) => T): T {
  const run = new Run(options);
  run.activity = "computing a key";
  return run.within(() => work(run));
}

function keyOf(object: Subject, { invariants, generic = [] }: Invariants, options: RunOptions & FullOption): string {
  const { full } = options;
  const finer =
    full && object.kind === "algebra"
      ? keying(options, (run) => filtrationInvariants(run, object, allInvariantsOf))
      : [];
  const isFull = object.kind === "group" || (full && object.kind !== "bimap");
  const digits = digestOf([typeOf(object), invariants, ...finer], KEY_BYTES);
  if (generic.length === 0) return `${isFull ? FULL_KEY_METHOD : KEY_METHOD}-${digits}`;
  return `${isFull ? FULL_KEY_METHOD : GENERIC_KEY_METHOD}-${digestOf(generic, GENERIC_BYTES)}${digits}`;
}

/** What two objects must share to be compared at all. */
function typeOf(object: Subject): unknown {
  if (object.kind === "group") return [object.prime, object.length];
  if (object.kind === "bimap") return [object.field.q, object.as, object.tensor.shape];
  const components = object.components.map(({ degree, positions }) => [degree, positions.length]);
  return [object.field.q, object.grading.key, components];
}

function allInvariantsOf(object: Structure): unknown[] {
  const { invariants, generic = [] } = examine(object);
  return [...invariants, ...generic];
}

function examine(object: Structure): Examination {
  const budget = new Budget(LINEAR_ALLOWANCE);
  const system = formsOf(object, budget);
  const outline = [system.dimensions, system.forms.map(({ sides, sign }) => [sides, sign])];
  const [fixedLeg] = (system.fixed !== undefined && system.legs.get(system.fixed)) || [];
  const linear = [outline, fixedLeg && congruenceInvariants(fixedLeg.tensor, budget)];
  const glance = look(system, GLANCE);
  if (glance.toldApart >= ENOUGH_POINTS) {
    return { invariants: [linear, glance.hashes], system, looks: thenStudy(glance, system) };
  }
  const study = look(system, STUDY);
  const derivations = derivationDimension(system, budget);
  const seen = [linear, glance.hashes, study.hashes, legRanks(system, budget), derivations];
  // Points that look alike are to be expected of an object with many derivations, and looking harder would not help.
  const rigid = derivations <= system.dimensions.length;
  // In characteristic 2 alternating forms have derivations that come from no automorphism.
  const hasLargeGroup = system.field.p > 2 && derivations > system.dimensions.length + 1;
  const closest = rigid && study.colouring.count < ENOUGH_POINTS ? look(system, SCRUTINY) : study;
  return {
    invariants: closest === study ? seen : [seen, closest.hashes],
    generic: closest.colouring.count < ENOUGH_POINTS ? genericInvariants(system, rigid) : [],
    system,
    looks: hasLargeGroup ? [] : [glance, closest],
  };
}

function* thenStudy(glance: Look, system: Forms): Generator<Look> {
  yield glance;
  // The glance has told enough points apart, so only more points are needed, and no labels.
  yield look(system, { ...STUDY, labels: 0, tree: 0 });
}
