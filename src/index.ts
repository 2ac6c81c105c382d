// The public interface. docs/library.md names every export.

// Objects

export { type AlgebraOptions, GradedAlgebra, type ProductSource } from "./algebra/algebra.js";
export { type Degree, type Grading, naturals } from "./algebra/grading.js";
export { Bimap, type BimapOptions, type Equivalence, type Isotopism } from "./bimap/bimap.js";
export { Field } from "./field/field.js";
export { type Notation, PGroup, type PGroupOptions } from "./group/p-group.js";
export { Matrix } from "./linear/matrix.js";
export { Tensor } from "./linear/tensor.js";

// Questions, their options and their errors

export { InputError, type Place, UndecidedError } from "./run/errors.js";
export type { Counters, Progress, RunOptions } from "./run/run.js";
export { HEURISTICS, type Heuristic } from "./search/heuristics.js";
export type {
  ActionOnGr,
  AutomorphismGroup,
  InducedGroup,
  IsomorphismResult,
  MapOf,
  SolveOptions,
  Structure,
  Subject,
} from "./solve/answers.js";
export { automorphisms } from "./solve/automorphisms.js";
export { isIsomorphism } from "./solve/check.js";
export { inducedGroups } from "./solve/induced-groups.js";
export { isomorphism } from "./solve/isomorphism.js";
export { type Prepared, prepare } from "./solve/prepare.js";

// Reading and writing

export { read, readAll } from "./read/read.js";
export type { GradedReading as Reading, GradedReadOptions as ReadOptions, Origin } from "./read/reading.js";
export { scopeOf } from "./report/verdict.js";
export { type Format, type MapFormat, write, writeGroupMap, writeMaps } from "./write/write.js";

// Classifying

export {
  type Classification,
  type ClassifyOptions,
  classify,
  type IsomorphismClass,
} from "./classify/classify.js";
export { isomorphismKey } from "./classify/key.js";
export { enumerate } from "./enumerate/enumerate.js";
export type { AlgebraKind } from "./enumerate/families/algebras.js";
export type { Completeness } from "./enumerate/ledger.js";
export type { ListedClass } from "./enumerate/plan.js";
export type { ListRequest } from "./enumerate/request.js";

// Associated graded algebras and p-groups

export { gradedByLowerCentralSeries, gradedByRadical } from "./algebra/associated-graded.js";
export { algebraGeneratedBy } from "./algebra/matrix-generators.js";
export { decodeGapCode, decodeMagmaList } from "./group/decode.js";
export { type GradedGroup, gradedOfGroup } from "./group/graded-group.js";
export { liftIsomorphism } from "./group/lift.js";
export type { PcPresentation } from "./group/presentation.js";

// Families and constructions

export { changeBasis, disguise } from "./algebra/change-basis.js";
export { blockTriangular } from "./family/block-triangular.js";
export { classTwoAlgebra } from "./family/class-two.js";
export { denseLie } from "./family/dense-lie.js";
export { freeNilpotentLie } from "./family/free-lie.js";
export {
  abelianGroup,
  dihedralGroup,
  extraspecialGroup,
  randomGroup,
  sylowOfSymmetric,
  unitriangularGroup,
} from "./family/groups.js";
export { heisenberg, heisenbergBimap } from "./family/heisenberg.js";
export { matrixMultiplication } from "./family/matrix-multiplication.js";
export { exteriorAlgebra, truncatedPolynomials } from "./family/monomials.js";
export { paperExample } from "./family/paper-examples.js";
export { fieldBimap, overPrimeField } from "./family/prime-field.js";
export { randomQuotient } from "./family/quotient.js";
export { type RandomBimapOptions, randomBimap, randomClassTwo } from "./family/random.js";
export { centralProduct, directSum } from "./family/sums.js";
export { twistedField, twistedHeisenberg } from "./family/twisted.js";
export { disguiseGroup } from "./group/disguise.js";

// Invariants and pictures

export type { Identities } from "./algebra/identities.js";
export {
  fingerprint,
  type IntersectionNumber,
  idealizer,
  idealizerArrangement,
  mobiusFunction,
  type Side,
} from "./invariant/geometry/idealizers.js";
export type { LabelCount, LabelCounts } from "./invariant/geometry/label-counts.js";
export { type LabelGroup, labelGroup } from "./invariant/geometry/label-group.js";
export { type LabelledGeometry, type LabelledLine, labelledGeometry } from "./invariant/geometry/labelled-geometry.js";
export { lineLabel } from "./invariant/geometry/line-label.js";
export { drawGeometry } from "./picture/geometry.js";
export { drawLayers } from "./picture/layers.js";
export {
  type AlgebraDescription,
  type BimapDescription,
  type ComponentDescription,
  type Description,
  describe,
} from "./solve/describe.js";
export type { GroupDescription } from "./solve/describe-group.js";
export type { LayerEstimate, LayerSurvey } from "./solve/layer-survey.js";
export { toDreadnaut } from "./write/dreadnaut.js";

// The paper

export { generatingDegrees, type LayerCost, layerCosts } from "./algebra/layers.js";
export { finiteMonoid, truncateGrading, truncation } from "./algebra/monoid.js";
export { type AutotopismBounds, autotopismBounds } from "./bimap/bounds.js";
export { type Coset, type Group, isHomotopism, type Leg } from "./bimap/homotopism.js";
export { type IsotopismCosetOptions, isotopismCoset, type ListingOptions } from "./bimap/isotopism-coset.js";
export {
  type PartialIsotopism,
  type PartialIsotopismOptions,
  partialIsotopism,
  principalAutotopisms,
  principalIsotopism,
} from "./bimap/principal.js";
export { adjointMorphisms, adjoints, allScalars, centroid, leftScalars, rightScalars } from "./bimap/rings.js";
export { SHUFFLES, type Shuffle, shuffle, shuffleIsotopism } from "./bimap/shuffle.js";
export { type Blocks, MatrixSpace } from "./linear/matrix-space.js";
export { type ExtensionResult, extendToIsomorphism } from "./paper/extend.js";
export { gradedIsomorphismCoset, type LayerOptions } from "./paper/graded-coset.js";
export { hermitianCoset, type WeaklyHermitian, weaklyHermitian } from "./paper/hermitian.js";
export { type IsometryGroup, isometryCoset, isometryGroup, pseudoIsometryCoset } from "./paper/isometries.js";
export { type Estimate, paperAutomorphisms, paperEstimate, paperIsomorphism } from "./paper/method.js";
