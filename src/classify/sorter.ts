// The bookkeeping of a classification, which sees only numbers, keys and facts. Whoever drives it finds the facts: in
// this thread, in workers, in a journal or in the results of shards.

/** Asks how some objects compare with a representative, and perhaps for the order of its group. */
export interface Question {
  readonly representative: number;
  readonly candidates: readonly number[];
  readonly order: boolean;
  /** Present if the representative is known to have no canonical form. */
  readonly formless?: true;
}

/** A canonical form, with the order of the automorphism group. The text determines the order. */
export interface Form {
  readonly text: string;
  readonly order: string;
}

/** What a classification is to give besides the classes. */
export interface Wanted {
  readonly orders: boolean;
  readonly maps: boolean;
}

/** The order of an object's automorphism group in decimal, or the reason why it is not known. */
export type OrderFact = { readonly about: "order"; readonly object: number } & (
  | { readonly status: "known"; readonly order: string }
  | { readonly status: "undecided"; readonly reason: string }
);

export type PairFact<M> = { readonly about: "pair"; readonly object: number; readonly representative: number } & (
  | { readonly status: "isomorphic"; readonly map?: M }
  | { readonly status: "not isomorphic" }
  | { readonly status: "undecided"; readonly reason: string }
);

export type Fact<M> = OrderFact | PairFact<M>;

export interface SortedClass<M> {
  readonly key: string;
  /** Increasing. The first is the representative. */
  readonly members: readonly number[];
  /** From each member after the first to the representative, if the facts came with maps. */
  readonly maps: readonly M[];
  readonly order?: string;
}

/** Two representatives that may be isomorphic, or one whose group has no known order. */
export interface Undecided {
  readonly objects: readonly [number] | readonly [number, number];
  readonly reason: string;
}

export interface Sorted<M> {
  /** In the order of their representatives. */
  readonly classes: readonly SortedClass<M>[];
  readonly undecided: readonly Undecided[];
}

/** A question has at most this many candidates, so that threads can share one large class. */
const MAX_CANDIDATES = 16;

/**
 * In each round the first unplaced object of each key becomes a representative, and the other unplaced objects of that
 * key are compared with it. So a representative is prepared once, and the outcome does not depend on who answers when.
 */
export class Sorter<M> {
  /** The unplaced objects of each key. */
  private readonly buckets = new Map<string, number[]>();
  private readonly orders = new Map<number, OrderFact>();
  /** By representative and then by candidate, until the round that uses them. */
  private readonly pairs = new Map<number, Map<number, PairFact<M>>>();
  private readonly classes: SortedClass<M>[] = [];
  private readonly doubts: Undecided[] = [];
  /** By object, and null if it is known to have none. Objects with equal forms share one. */
  private readonly forms = new Map<number, Form | null>();
  private readonly formsByText = new Map<string, Form>();
  private readonly wanted: Wanted;
  private readonly knownApart: (a: number, b: number) => boolean;

  /** `knownApart` names pairs that need no question: they are not isomorphic, unless a fact says otherwise. */
  constructor(wanted: Wanted, knownApart = (_a: number, _b: number): boolean => false) {
    this.wanted = wanted;
    this.knownApart = knownApart;
  }

  /** Objects come in increasing order, and before the first round. */
  add(object: number, key: string): void {
    if (!this.buckets.get(key)?.push(object)) this.buckets.set(key, [object]);
  }

  learn(fact: Fact<M>): void {
    if (fact.about === "order") this.orders.set(fact.object, fact);
    else this.pairs.set(fact.representative, (this.pairs.get(fact.representative) ?? new Map()).set(fact.object, fact));
  }

  learnForm(object: number, form: Form | null): void {
    const known = form && this.formsByText.get(form.text);
    if (form && !known) this.formsByText.set(form.text, form);
    this.forms.set(object, known ?? form);
  }

  /** The questions of each round. All their answers must be learnt before the next round is taken. */
  *rounds(): Generator<Question[]> {
    while (this.buckets.size > 0) {
      yield [...this.buckets.values()].flatMap((bucket) => this.questionsOn(bucket));
      for (const [key, bucket] of this.buckets) {
        const rest = this.closeClass(key, bucket);
        if (rest.length > 0) this.buckets.set(key, rest);
        else this.buckets.delete(key);
      }
    }
  }

  result(): Sorted<M> {
    const classes = this.classes.toSorted((a, b) => a.members[0] - b.members[0]);
    if (this.doubts.length === 0) return { classes, undecided: [] };
    const orderOf = new Map(classes.map(({ members, order }) => [members[0], order]));
    // A candidate that has joined a later class is spoken for by that class's representative.
    const isOpen = ({ objects }: Undecided): boolean =>
      objects.every((object) => orderOf.has(object)) &&
      new Set(objects.flatMap((object) => orderOf.get(object) ?? [])).size < 2;
    const undecided = this.doubts.filter(isOpen);
    undecided.sort((a, b) => a.objects[0] - b.objects[0] || (a.objects[1] ?? 0) - (b.objects[1] ?? 0));
    return { classes, undecided };
  }

  /** What is known of a pair without a question. */
  private statusOf(representative: number, object: number): PairFact<M>["status"] | undefined {
    const fact = this.pairs.get(representative)?.get(object);
    if (fact) return fact.status;
    if (this.knownApart(representative, object)) return "not isomorphic";
    const [form, other] = [this.forms.get(representative), this.forms.get(object)];
    if (!form || !other) return undefined;
    if (form.text !== other.text) return "not isomorphic";
    return this.wanted.maps ? undefined : "isomorphic";
  }

  private questionsOn([representative, ...others]: readonly number[]): Question[] {
    const form = this.forms.get(representative);
    const open = others.filter((object) => !this.statusOf(representative, object));
    const order = this.wanted.orders && !form && !this.orders.has(representative);
    const count = Math.max(Number(order), Math.ceil(open.length / MAX_CANDIDATES));
    return Array.from({ length: count }, (_, i) => ({
      representative,
      candidates: open.slice(i * MAX_CANDIDATES, (i + 1) * MAX_CANDIDATES),
      order: order && i === 0,
      ...(form === null && { formless: true }),
    }));
  }

  /** Forms the class of the bucket's first object, and returns the objects outside it. */
  private closeClass(key: string, [representative, ...others]: readonly number[]): number[] {
    const [members, rest] = [[representative], [] as number[]];
    const maps: M[] = [];
    for (const object of others) {
      const fact = this.pairs.get(representative)?.get(object);
      const status = this.statusOf(representative, object);
      if (!status) throw new Error("a round was left unanswered");
      (status === "isomorphic" ? members : rest).push(object);
      if (fact?.status === "isomorphic" && fact.map) maps.push(fact.map);
      if (fact?.status === "undecided") this.doubts.push({ objects: [representative, object], reason: fact.reason });
    }
    const group = this.orders.get(representative);
    if (group?.status === "undecided") this.doubts.push({ objects: [representative], reason: group.reason });
    const order = this.wanted.orders ? this.forms.get(representative)?.order : undefined;
    this.classes.push({ key, members, maps, order: group?.status === "known" ? group.order : order });
    this.pairs.delete(representative);
    this.orders.delete(representative);
    return rest;
  }
}
