// Every algorithm is generic in its arithmetic, and is compiled once for each. These objects choose among the copies.
import { census, Scan } from "./census";
import { characteristic } from "./characteristic";
import { eliminate } from "./eliminate";
import { p, q } from "./field";
import { BitLanes } from "./lanes/bits";
import { ByteLanes } from "./lanes/bytes";
import { TableLanes } from "./lanes/tables";
import { TritLanes } from "./lanes/trits";
import { WordLanes } from "./lanes/words";
import { addMultiple, multiply } from "./multiply";
import { BitRows } from "./rows/bits";
import { ByteRows, OneLookUp, TwoLookUps } from "./rows/bytes";
import { HalfRows, hasSmallHalves } from "./rows/halves";
import { chooseParts, PartRows } from "./rows/parts";
import { SMALL_PRIME_BOUND, WordRows } from "./rows/words";
import { echelon, nullspace, solve } from "./solve";
import { BinarySums, NineSums, PrimeSums } from "./sums";

export abstract class Algorithms {
  abstract multiply(product: usize, a: usize, b: usize, m: u32, k: u32, n: u32): void;
  abstract addMultiple(a: usize, c: u32, b: usize, count: u32): void;
  abstract rank(matrix: usize, height: u32, width: u32): u32;
  abstract echelon(matrix: usize, pivots: usize, height: u32, width: u32): u32;
  abstract nullspace(matrix: usize, height: u32, width: u32): u32;
  abstract solve(matrix: usize, height: u32, count: u32, width: u32): bool;
  abstract characteristic(result: usize, matrix: usize, n: u32): void;
}

class AlgorithmsOn<Rows> extends Algorithms {
  multiply(product: usize, a: usize, b: usize, m: u32, k: u32, n: u32): void {
    multiply(changetype<Rows>(0), product, a, b, m, k, n);
  }

  addMultiple(a: usize, c: u32, b: usize, count: u32): void {
    addMultiple(changetype<Rows>(0), a, c, b, count);
  }

  rank(matrix: usize, height: u32, width: u32): u32 {
    return eliminate(changetype<Rows>(0), matrix, height, width, false);
  }

  echelon(matrix: usize, pivots: usize, height: u32, width: u32): u32 {
    return echelon(changetype<Rows>(0), matrix, pivots, height, width);
  }

  nullspace(matrix: usize, height: u32, width: u32): u32 {
    return nullspace(changetype<Rows>(0), matrix, height, width);
  }

  solve(matrix: usize, height: u32, count: u32, width: u32): bool {
    return solve(changetype<Rows>(0), matrix, height, count, width);
  }

  characteristic(result: usize, matrix: usize, n: u32): void {
    characteristic(changetype<Rows>(0), result, matrix, n);
  }
}

export function chooseAlgorithms(): Algorithms {
  if (q === 2) return new AlgorithmsOn<BitRows>();
  if (q === 9) return new AlgorithmsOn<ByteRows<NineSums, OneLookUp>>();
  if (p === 2 && q <= 16) return new AlgorithmsOn<ByteRows<BinarySums, OneLookUp>>();
  if (p === 2 && q <= 256) return new AlgorithmsOn<ByteRows<BinarySums, TwoLookUps>>();
  if (q <= 16) return new AlgorithmsOn<ByteRows<PrimeSums, OneLookUp>>();
  if (p === q) return new AlgorithmsOn<WordRows>();
  if (hasSmallHalves() && p === 3) return new AlgorithmsOn<HalfRows<NineSums>>();
  if (hasSmallHalves()) return new AlgorithmsOn<HalfRows<PrimeSums>>();
  chooseParts();
  return new AlgorithmsOn<PartRows>();
}

export abstract class Scanner {
  abstract laneCount(): u32;
  abstract census(scan: Scan): u32;
}

class ScannerOn<Lanes> extends Scanner {
  laneCount(): u32 {
    return 128 >> changetype<Lanes>(0).shift;
  }

  census(scan: Scan): u32 {
    return census(changetype<Lanes>(0), scan);
  }
}

/** Larger fields have no lanes: their points are counted line by line. */
export function chooseScanner(): Scanner | null {
  if (q >= SMALL_PRIME_BOUND) return null;
  if (q === 2) return new ScannerOn<BitLanes>();
  if (q === 3) return new ScannerOn<TritLanes>();
  if (q === 9) return new ScannerOn<ByteLanes<NineSums>>();
  if (p === 2 && q <= 16) return new ScannerOn<ByteLanes<BinarySums>>();
  if (q <= 16) return new ScannerOn<ByteLanes<PrimeSums>>();
  if (p === q) return new ScannerOn<WordLanes>();
  return new ScannerOn<TableLanes>();
}
