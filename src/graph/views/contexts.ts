// Puts each class into the box of the context that owns its objects. That is layout: the edges carry the judgements.
import { indexBy, ranked } from "../collections.ts";
import type { Box, Picture } from "../picture.ts";

/** Deeper boxes cannot be read, so a longer chain of owners starts again outside. */
const DEEPEST_NESTING = 6;

export function contextId(owner: string, isTypeUniverse: boolean): string {
  return `${isTypeUniverse ? "universe" : "context"} of ${owner}`;
}

function ownerOf(context: string): { owner: string; isTypeUniverse: boolean } {
  return { owner: context.replace(/^\w+ of /, ""), isTypeUniverse: context.startsWith("universe") };
}

/** The context that the objects of a node are in. The elements of an owned object are seen from its class. */
export function viewpointOf(picture: Picture, node: string): string | undefined {
  const { kind, holder, box } = picture.getNodeAttributes(node);
  return kind === "object" && picture.hasNode(holder) ? picture.getNodeAttribute(holder, "box") : box;
}

export function nestContexts(picture: Picture): void {
  const boxOf = (node: string): string | undefined =>
    picture.hasNode(node) ? picture.getNodeAttribute(node, "box") : undefined;
  /** A type universe belongs to a class, and so lies in no object's context. */
  const parentOf = (context: string): string | undefined => {
    const { owner, isTypeUniverse } = ownerOf(context);
    return isTypeUniverse ? undefined : boxOf(owner);
  };
  const place = (node: string, context: string): boolean => {
    const { kind, box, isFocus } = picture.getNodeAttributes(node);
    if (box !== undefined || (kind !== "class" && kind !== "object")) return false;
    let depth = 0;
    for (let around: string | undefined = context; around !== undefined; around = parentOf(around)) {
      if (ownerOf(around).owner === node) return false;
      if (++depth > DEEPEST_NESTING && kind === "class" && !isFocus) return false;
    }
    picture.setNodeAttribute(node, "box", context);
    return true;
  };

  const owning = picture.filterEdges((_, { context }) => context !== undefined);
  const priority = (edge: string): number =>
    Number(picture.getEdgeAttribute(edge, "origin") === "declared") +
    2 * Number(picture.getSourceAttribute(edge, "isFocus") === true);
  const placed = ranked(owning, priority)
    .filter((edge) => place(picture.target(edge), picture.getEdgeAttribute(edge, "context")!))
    .map((edge) => picture.target(edge));
  // A peer joins the context of those that refer to it, if they are all in one.
  for (const node of placed) {
    const context = viewpointOf(picture, node);
    if (context === undefined) continue;
    for (const { attributes, target } of picture.outEdgeEntries(node)) {
      const isAgreed = picture.everyInEdge(
        target,
        (_, { kind }, source) => kind !== "peer" || source === target || viewpointOf(picture, source) === context,
      );
      if (attributes.kind === "peer" && isAgreed && place(target, context)) placed.push(target);
    }
  }

  const entries = indexBy(owning, (edge) => [picture.getEdgeAttribute(edge, "context")!]);
  const boxes = Array.from(entries, ([id, edges]): Box => {
    const { owner, isTypeUniverse } = ownerOf(id);
    const name = picture.hasNode(owner) ? picture.getNodeAttribute(owner, "label") : owner;
    const isInferred = edges.every((edge) => picture.getEdgeAttribute(edge, "origin") === "inferred");
    return {
      id,
      kind: isInferred ? "inferred context" : "context",
      label: isTypeUniverse ? `type universe of ${name}` : `owned by ${name.replace(/^.*\.(?=\p{Lu})/u, "")}`,
      parent: parentOf(id),
    };
  });
  picture.setAttribute("boxes", boxes);
}
