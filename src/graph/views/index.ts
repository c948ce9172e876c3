import { UserError } from "../../support/user-error.ts";
import type { Atlas } from "../atlas.ts";
import type { GraphKind } from "../kinds.ts";
import { addNote, type Picture } from "../picture.ts";
import { nestContexts } from "./contexts.ts";
import { dependsPicture, findField, keepPaths } from "./depends.ts";
import { type Fitting, fitNodes, labelPackages, trimEdges } from "./fit.ts";
import { type Focus, findFocus, isWithin, keepNeighbourhood } from "./focus.ts";
import { finishModules, modulesCentre, modulesPicture } from "./modules.ts";
import { ownershipCentre, ownershipPicture } from "./ownership.ts";

export interface View extends Fitting {
  kind: GraphKind;
  /** A module, package, class or field, by its qualified name or an unambiguous end of it. */
  focus?: string;
  /** How many edges to follow from the focus. The default is 1. */
  depth?: number;
  /** With `false`, `modules` keeps the edges that longer paths imply. */
  reduce?: boolean;
  /** The two fields whose paths `depends` shows. */
  from?: string;
  to?: string;
}

const NOTHING_TO_DRAW: Record<GraphKind, string> = {
  ownership: "There are no classes to draw.",
  modules: "There are no modules or packages to draw.",
  depends: "There are no abstract fields or depends-clauses to draw. Only Mojave has depends-clauses.",
};

/** Faults that show without a look at the program. */
export function checkView({ kind, focus, depth, from, to }: View): void {
  if ((from === undefined) !== (to === undefined)) throw new UserError("--from and --to go together");
  if (from !== undefined && kind !== "depends") throw new UserError("--from and --to go with --kind depends");
  if (from !== undefined && focus !== undefined) throw new UserError("--from and --to do not go with --focus");
  if (depth !== undefined && focus === undefined) throw new UserError("--depth goes with --focus");
  if (depth !== undefined && !(Number.isInteger(depth) && depth >= 0))
    throw new UserError("the depth must be a whole number, 0 or more");
}

function wholePicture(atlas: Atlas, { kind, from, to }: View, focus: Focus | undefined): Picture {
  if (kind === "ownership") return ownershipPicture(atlas);
  if (kind === "modules") return modulesPicture(atlas);
  const ends = [from, to].flatMap((name) => (name === undefined ? [] : findField(atlas, name)));
  const picture = dependsPicture(atlas, focus ? [focus.name] : ends);
  if (ends.length === 2) keepPaths(picture, ends[0]!, ends[1]!);
  return picture;
}

function centreOf(picture: Picture, focus: Focus, atlas: Atlas): string[] {
  const kind = picture.getAttribute("kind");
  if (kind === "modules") return modulesCentre(picture, focus, atlas);
  const packages = atlas.modules.filter(({ group }) => group === focus.name).map(({ name }) => name);
  if (packages.length > 0) return picture.filterNodes((_, { module }) => packages.includes(module ?? ""));
  if (kind === "ownership") return ownershipCentre(picture, focus);
  return picture.filterNodes((node, data) => isWithin(focus, node, data));
}

/** One picture of the program: the whole graph, then the focus, then whatever makes it fit. */
export function pictureOf(atlas: Atlas, view: View): Picture {
  const focus = view.focus === undefined ? undefined : findFocus(atlas, view.focus);
  const picture = wholePicture(atlas, view, focus);
  if (focus) {
    keepNeighbourhood(picture, centreOf(picture, focus, atlas), view.depth ?? 1);
    picture.updateAttribute("title", (title) => `${title} around ${focus.name}`);
  }
  if (picture.order === 0) addNote(picture, NOTHING_TO_DRAW[view.kind]);
  fitNodes(picture, atlas, focus, view);
  if (view.kind === "modules") finishModules(picture, atlas, view);
  else trimEdges(picture, view);
  if (view.kind === "ownership") nestContexts(picture);
  labelPackages(picture);
  return picture;
}
