import { isUngraded } from "../algebra/ungraded.js";
import type { Bimap } from "../bimap/bimap.js";
import type { PGroup } from "../group/p-group.js";
import type { Context } from "../search/context.js";
import { Search } from "../search/search.js";
import { AlgebraLifting } from "./algebra-lifting.js";
import type { Method, Structure, Subject } from "./answers.js";
import { GroupLifting } from "./group-lifting.js";
import { RingProducts } from "./ring-products.js";
import { translate } from "./translation.js";

export function methodFor<S extends Subject>(context: Context, object: S): Method<S> {
  if (object.kind === "group") return new GroupLifting(context, object) as Method<PGroup> as Method<S>;
  if (object.kind === "algebra" && isUngraded(object))
    return new AlgebraLifting(context, object) as Method<Structure> as Method<S>;
  if (object.kind === "algebra") return bySearch<Structure>(context, object) as Method<S>;
  const search = bySearch<Bimap>(context, object);
  const mayBeRing = object.as === "isotopism" && !context.without.includes("rings");
  return (mayBeRing ? new RingProducts(context, object, search) : search) as Method<S>;
}

function bySearch<S extends Structure>(context: Context, object: S): Method<S> {
  const { system, mapOf } = translate(object);
  const search = new Search(context, system);
  return {
    automorphisms() {
      const { order, generators } = search.automorphisms();
      return { order, generators: generators.map((map) => mapOf(map, object)) };
    },
    isomorphismTo(other) {
      const found = search.isomorphismTo(translate(other).system);
      return typeof found === "string" ? found : mapOf(found, other);
    },
  };
}
