// The cells of a colouring, found without sorting.

/** A hash table, shared by all calls: the colour in each slot, and the number of its vertices. */
let slots = { colours: new Int32Array(0), sizes: new Int32Array(0) };
let mask = 0;

function slotOf(colour: number): number {
  const { colours, sizes } = slots;
  let slot = colour & mask;
  while (sizes[slot] !== 0 && colours[slot] !== colour) slot = (slot + 1) & mask;
  return slot;
}

/** The number of colours among the vertices `from` to `to`. It leaves the sizes of their cells in the table. */
export function colourCount(colours: readonly number[], from = 0, to = colours.length): number {
  const size = 4 << (32 - Math.clz32(to - from));
  if (slots.sizes.length < size) slots = { colours: new Int32Array(size), sizes: new Int32Array(size) };
  const table = slots;
  table.sizes.fill(0, 0, size);
  mask = size - 1;
  let count = 0;
  for (let i = from; i < to; i++) {
    const slot = slotOf(colours[i] | 0);
    table.colours[slot] = colours[i];
    if (table.sizes[slot]++ === 0) count++;
  }
  return count;
}

/** The smallest cell of several among the vertices `from` to `to`, and among those the one of the least colour. */
export function smallestCell(colours: readonly number[], from = 0, to = colours.length): number[] | undefined {
  if (colourCount(colours, from, to) === to - from) return undefined;
  let [least, best] = [Infinity, 0];
  for (let i = from; i < to; i++) {
    const colour = colours[i];
    const size = slots.sizes[slotOf(colour | 0)];
    if (size > 1 && (size < least || (size === least && colour < best))) [least, best] = [size, colour];
  }
  const cell: number[] = [];
  for (let i = from; i < to; i++) if (colours[i] === best) cell.push(i);
  return cell;
}

/**
 * Those of the vertices `from` to `to` that are alone in their colour among them, counted from `from`, by colour. The
 * list ends after `limit` of them.
 */
export function singletons(colours: readonly number[], from: number, to: number, limit: number): number[] {
  colourCount(colours, from, to);
  const alone: number[] = [];
  for (let i = from; i < to; i++) {
    const colour = colours[i];
    const isFull = alone.length === limit;
    if ((isFull && colours[from + alone[limit - 1]] < colour) || slots.sizes[slotOf(colour | 0)] > 1) continue;
    let at = isFull ? limit - 1 : alone.length;
    for (; at > 0 && colours[from + alone[at - 1]] > colour; at--) alone[at] = alone[at - 1];
    alone[at] = i - from;
  }
  return alone;
}
