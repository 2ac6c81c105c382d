// What an answer about graded algebras says about the algebras and groups that they came from.
import { isNaturallyGraded } from "../algebra/natural-grading.js";
import { isUngraded } from "../algebra/ungraded.js";
import type { Reading } from "../read/reading.js";

/** Whether a question is about whole objects. An algebra without a grading can be compared with another only so. */
export function isInFull(...readings: readonly (Reading | undefined)[]): boolean {
  return readings.some((reading) => reading?.origin.kind === "in full");
}

/** Words for the headline of a verdict that is not one on what the files describe, such as "as graded algebras". */
export function restrictionOf(a: Reading, b: Reading, isomorphic: boolean): string | undefined {
  const kinds = [a.origin.kind, b.origin.kind];
  if (kinds.includes("group")) return "as graded Lie algebras gr G (--full compares the groups)";
  if (a.object.kind !== "algebra" || isInFull(a, b)) return undefined;
  if (!(isOriginal(a) && isOriginal(b))) return "as associated graded algebras (--full compares the algebras)";
  const isWhole = isomorphic || [a, b].every(hasInvariantGrading) || [a, b].every(liesInDegreeZero);
  return isWhole ? undefined : "as graded algebras (--full forgets the degrees)";
}

/** Whether the automorphisms of an object are all those of what its file describes. */
export function hasWholeGroup(reading: Reading): boolean {
  return reading.object.kind !== "algebra" || liesInDegreeZero(reading);
}

function liesInDegreeZero({ object, origin }: Reading): boolean {
  return origin.kind !== "associated graded" && object.kind === "algebra" && isUngraded(object);
}

function noGrading(subject: string, reason: string | undefined): string {
  return `${subject} comes without degrees and has no natural grading on its basis${reason ? ` (${reason})` : ""}`;
}

/**
 * The sentence that says what a verdict on two objects, or the automorphism group of one, means for what their files
 * describe. There is none if the files describe the very objects. Without a verdict it covers both.
 */
export function scopeOf(a: Reading, b: Reading | undefined, isomorphic?: boolean): string | undefined {
  const caveats = [a, b].flatMap((reading, side) => {
    const whose = !b ? "Note" : side === 0 ? "For the first" : "For the second";
    return reading?.caveat === undefined ? [] : [`${whose}: ${reading.caveat}.`];
  });
  return [scopeOfObjects(a, b, isomorphic), ...caveats].filter(Boolean).join(" ") || undefined;
}

function scopeOfObjects(a: Reading, b: Reading | undefined, isomorphic?: boolean): string | undefined {
  if (!b) return scopeOfAutomorphisms(a);
  if (a.origin.kind === "given" && b.origin.kind === "given") return undefined;
  if (a.origin.kind === "group" && b.origin.kind === "group") {
    return scopeForGroups(a.origin.group.isClassTwoExponentP, b.origin.group.isClassTwoExponentP, isomorphic);
  }
  if (a.origin.kind === "group" || b.origin.kind === "group") {
    return "The group stands for its graded Lie algebra gr G, and the verdict is about that algebra.";
  }
  const inFull = [a.origin, b.origin].filter((origin) => origin.kind === "in full");
  if (inFull.length === 0) return scopeForAlgebras(a, b, isomorphic);
  const unasked = inFull.find(({ asked }) => !asked);
  return (
    unasked && `${noGrading("One algebra", unasked.reason)}, so both were taken in full: every isomorphism counts.`
  );
}

function scopeOfAutomorphisms({ origin }: Reading): string | undefined {
  switch (origin.kind) {
    case "given":
      return undefined;
    case "in full":
      return origin.asked
        ? undefined
        : `${noGrading("The algebra", origin.reason)}, so it was taken in full: every automorphism counts.`;
    case "natural grading":
      return (
        "The algebra was given its natural grading. These automorphisms keep it: they form the group that all the " +
        "automorphisms induce on A/A²."
      );
    case "associated graded":
      return `These are the graded automorphisms of gr A, by the ${origin.filtration}, not the automorphisms of A.`;
    case "group":
      return origin.group.isClassTwoExponentP
        ? "These are the graded automorphisms of gr G. As G has class at most 2 and exponent p, they form the group " +
            "that Aut G induces on G/Φ(G)."
        : "These are the graded automorphisms of gr G. They include those that Aut G induces, and may be more.";
  }
}

function scopeForGroups(first: boolean, second: boolean, isomorphic: boolean | undefined): string {
  if (first && second) {
    return "Both groups have class at most 2 and exponent p, so the verdict on gr G holds for the groups themselves.";
  }
  if (first || second) {
    return (
      "The verdict is about the graded Lie algebras gr G. The groups themselves are not isomorphic: only one has " +
      "class at most 2 and exponent p."
    );
  }
  return oneWay("the graded Lie algebras gr G", "groups", isomorphic);
}

function scopeForAlgebras(a: Reading, b: Reading, isomorphic: boolean | undefined): string {
  const faithful = isOriginal(a) && isOriginal(b);
  const filtered = a.origin.kind === "associated graded" || b.origin.kind === "associated graded";
  if (!hasInvariantGrading(a) || !hasInvariantGrading(b)) {
    if (faithful && isomorphic) return "The algebras themselves are isomorphic.";
    const other = filtered ? "the associated graded algebra of the other" : "the other in its natural grading";
    return (
      `The verdict compares one algebra, in the grading that its file gives, with ${other}. ` +
      "It does not decide whether the algebras themselves are isomorphic."
    );
  }
  if (!faithful) return oneWay("the associated graded algebras", "original algebras", isomorphic);
  return filtered
    ? "Each algebra is isomorphic to its associated graded algebra, so the verdict holds for the algebras themselves."
    : "Both algebras are generated in degree 1, so the verdict holds for the algebras themselves, without a grading.";
}

function oneWay(compared: string, originals: string, isomorphic: boolean | undefined): string {
  const start = `The verdict is about ${compared}.`;
  if (isomorphic === undefined) {
    return `${start} "Not isomorphic" carries over to the ${originals}; "isomorphic" does not.`;
  }
  return isomorphic
    ? `${start} It does not follow that the ${originals} are isomorphic.`
    : `${start} It follows that the ${originals} are not isomorphic either.`;
}

/** Whether the object is the file's algebra, up to isomorphism. If A³ = 0, any complement of A² shows that gr A ≅ A. */
function isOriginal({ object, origin }: Reading): boolean {
  if (origin.kind !== "associated graded") return true;
  return object.kind === "algebra" && object.degrees.every(([degree]) => degree === 1 || degree === 2);
}

/** Whether the graded object depends only on the isomorphism class of the file's algebra. */
function hasInvariantGrading({ object, origin }: Reading): boolean {
  return origin.kind !== "given" || (object.kind === "algebra" && isNaturallyGraded(object));
}
