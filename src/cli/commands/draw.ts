import { type Command, Option } from "commander";
import { leadingProduct } from "../../algebra/leading-product.js";
import { labelledGeometry } from "../../invariant/geometry/labelled-geometry.js";
import { drawGeometry } from "../../picture/geometry.js";
import { drawLayers } from "../../picture/layers.js";
import { InputError } from "../../run/errors.js";
import type { Structure } from "../../solve/answers.js";
import { toDreadnaut } from "../../write/dreadnaut.js";
import { readStructure } from "../inputs.js";
import { addExamples, addReadOptions, type ReadFlags, timeLimitOption } from "../options.js";
import { print, showProgress } from "../output.js";

interface DrawFlags extends ReadFlags {
  readonly layers?: boolean;
  readonly dreadnaut?: boolean;
}

export function addDraw(program: Command): void {
  const command = program
    .command("draw")
    .description("print an SVG picture of the labelled geometry, or of the layers")
    .argument("<file>", 'an algebra or a bimap, or "-" for standard input')
    .argument("[other]", "a second one, to draw beside it")
    .addOption(new Option("--layers", "draw an algebra's layers, and the cost of each").conflicts("dreadnaut"))
    .addOption(new Option("--dreadnaut", "print the whole geometry as a coloured graph for nauty, not as a picture"))
    .addOption(timeLimitOption());
  addExamples(
    addReadOptions(command),
    "isograd draw examples/d.json examples/e.json > geometry.svg",
    "isograd draw --layers examples/dense.json > layers.svg",
    "isograd draw --dreadnaut examples/e.json | dreadnaut",
  ).action(async (path: string, other: string | undefined, flags: DrawFlags) => {
    if (other !== undefined && (flags.layers || flags.dreadnaut))
      throw new InputError("only the geometry's picture takes two files");
    const objects = [await readStructure(path, flags)];
    if (other !== undefined) objects.push(await readStructure(other, flags));
    if (flags.dreadnaut) print(graphOf(objects[0], flags));
    else print(flags.layers ? layersOf(objects[0]) : drawGeometry(objects));
  });
}

function layersOf(object: Structure): string {
  if (object.kind === "bimap") throw new InputError("--layers needs an algebra, but this is a bimap");
  return drawLayers(object);
}

function graphOf(object: Structure, { timeLimit }: DrawFlags): string {
  const bimap = object.kind === "bimap" ? object : leadingProduct(object)?.bimap;
  if (!bimap?.tensor.shape[2]) throw new InputError("every product is zero, so there is no geometry");
  return toDreadnaut(labelledGeometry(bimap, { timeLimit, onProgress: showProgress }));
}
