import { checkpoint, metered } from "../run/run.js";
import type { ScanMeter } from "../run/scan-meter.js";
import { Scan } from "./census/scan.js";
import { type RankClass, Tally } from "./census/tally.js";
import type { Tensor } from "./tensor.js";

export type { RankClass };

/** Counts the chunks of a scan from `firstChunk` on, with the help of other threads. */
export type ScanSharer = (scan: Scan, firstChunk: number, tally: Tally, meter: ScanMeter) => void;

/** A scan is shared once it has run for the first of these, if it seems to need the second still. */
const TRIAL_MS = 10;
const WORTH_SHARING_MS = 100;

let sharer: ScanSharer | undefined;

export function setScanSharer(share: ScanSharer | undefined): void {
  sharer = share;
}

/**
 * Sorts points by the rank of Σ c_i·slice_i, and returns the classes by increasing rank. The points are the vectors c
 * whose last nonzero coordinate is 1 and has position at least `firstLead`; the code of c is Σ c_i·q^i, which must stay
 * below 2^53. A class lists its points if it has at most `keep`.
 */
export function rankCensus(forms: Tensor, firstLead: number, keep: number): RankClass[] {
  return counted(forms, firstLead, new Tally(keep)).result();
}

/** The same, with the codes in no order. */
export function pointsByRank(forms: Tensor, firstLead = 0, keep = Infinity): RankClass[] {
  return counted(forms, firstLead, new Tally(keep)).takeNew();
}

/** The codes of the points of each rank up to r, increasing, or nothing for a rank that has more than `keep`. */
export function pointsOfLowRank(forms: Tensor, firstLead: number, keep: number, r: number): RankClass["points"][] {
  const classes = counted(forms, firstLead, new Tally(keep, r)).result();
  return classes.filter(({ rank }) => rank <= r).map(({ points }) => points);
}

function counted(forms: Tensor, firstLead: number, tally: Tally): Tally {
  const scan = new Scan(forms, firstLead);
  checkpoint();
  if (scan.chunkCount === 1) scan.count(0, tally);
  else metered(scan.pointCount, (meter) => countChunks(scan, tally, meter));
  return tally;
}

function countChunks(scan: Scan, tally: Tally, meter: ScanMeter): void {
  const start = performance.now();
  for (let chunk = 0; chunk < scan.chunkCount; chunk++) {
    meter.done = chunk / scan.chunkCount;
    checkpoint();
    if (sharer && chunk > 0 && isWorthSharing(performance.now() - start, meter.done)) {
      sharer(scan, chunk, tally, meter);
      return;
    }
    scan.count(chunk, tally);
  }
}

function isWorthSharing(elapsed: number, fractionDone: number): boolean {
  return elapsed >= TRIAL_MS && elapsed / fractionDone - elapsed >= WORTH_SHARING_MS;
}
