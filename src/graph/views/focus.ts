import { listNames } from "../../findings/names.ts";
import { didYouMean } from "../../support/suggest.ts";
import { UserError } from "../../support/user-error.ts";
import type { Atlas } from "../atlas.ts";
import { distinct } from "../collections.ts";
import { keepNodes, type NodeData, type Picture } from "../picture.ts";

export interface Focus {
  /** Qualified. That of a prefix ends in `.*`. */
  name: string;
  level: "prefix" | "module" | "class" | "field";
  module?: string;
  /** The class or module of a field. */
  holder?: string;
}

export function prefixesOf(name: string): string[] {
  const segments = name.split(".");
  return segments.map((_, index) => `${segments.slice(0, index + 1).join(".")}.*`);
}

/** Everything that can be in focus, the largest first. */
export function focusable({ modules, classes, fields }: Atlas): Focus[] {
  const packages = modules.filter(({ kind }) => kind === "package");
  const moduleNames = distinct(modules.flatMap(({ name, group }) => (group ? [name, group] : name)));
  return [
    ...moduleNames.map((name): Focus => ({ name, level: "module", module: name })),
    ...distinct(packages.flatMap(({ name }) => prefixesOf(name))).map((name): Focus => ({ name, level: "prefix" })),
    ...classes.map(({ name, module }): Focus => ({ name, level: "class", module })),
    ...fields.map(({ name, module, holder }): Focus => ({ name, level: "field", module, holder })),
  ];
}

/** The one candidate that has this name, or whose name ends in it. `what` says what a candidate is. */
export function lookUp<Item extends { name: string }>(written: string, candidates: Item[], what: string): Item {
  const name = written.replace("#", ".");
  const exact = candidates.find((item) => item.name === name) ?? candidates.find((item) => item.name === `${name}.*`);
  const matches = exact ? [exact] : candidates.filter((item) => item.name.endsWith(`.${name}`));
  if (matches.length === 1) return matches[0]!;
  if (matches.length > 1)
    throw new UserError(`\`${written}\` is ambiguous: it can be ${listNames(matches.map((item) => item.name))}`);
  const length = name.split(".").length;
  const known = distinct(candidates.flatMap((item) => [item.name, item.name.split(".").slice(-length).join(".")]));
  const sameLetters = known.find((other) => other.toLowerCase() === name.toLowerCase());
  const suggestion = sameLetters ? `; did you mean \`${sameLetters}\`?` : didYouMean(name, known);
  const examples = candidates.length > 0 ? `; names look like \`${candidates.at(-1)!.name}\`` : "";
  throw new UserError(`no ${what} is named \`${written}\`${suggestion || examples}`);
}

export function findFocus(atlas: Atlas, name: string): Focus {
  return lookUp(name, focusable(atlas), "module, package, class or field");
}

export function isWithin({ name, level }: Focus, node: string, { module, holder }: NodeData): boolean {
  if (level === "prefix") return module !== undefined && prefixesOf(module).includes(name);
  return node === name || (level === "module" ? module : holder) === name;
}

/** Keeps the nodes in focus, and those within `depth` edges of them either way. An owned object goes with its class. */
export function keepNeighbourhood(picture: Picture, centre: readonly string[], depth: number): void {
  for (const node of centre) picture.setNodeAttribute(node, "isFocus", true);
  const isObject = (node: string): boolean => picture.getNodeAttribute(node, "kind") === "object";
  const kept = new Set(centre);
  let frontier = [...centre];
  for (let step = 0; step < depth && frontier.length > 0; step++) {
    const next = frontier.flatMap((node) => picture.neighbors(node));
    const beyondObjects = next.filter(isObject).flatMap((node) => picture.neighbors(node));
    frontier = distinct([...next, ...beyondObjects]).filter((node) => !kept.has(node));
    for (const node of frontier) kept.add(node);
  }
  keepNodes(picture, kept);
}
