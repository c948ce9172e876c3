import type { Call, MethodDeclaration } from "../../program/model/index.ts";
import type { Code, Context } from "./code.ts";
import type { Shape } from "./slots.ts";

/** The shapes that take part in a call. */
export interface CallShapes {
  receiver: Shape | undefined;
  arguments: (Shape | undefined)[];
  result: Shape | undefined;
}

const ELEMENT_SOURCES = ["java.util.Collection", "java.util.stream.Stream"];

/** The result of a call, given that `clone`, `toArray` and `arraycopy` move elements where their signatures hide it. */
export function withCopiedElements(
  code: Code,
  call: Call,
  callee: MethodDeclaration,
  { receiver, arguments: [source, , destination], result }: CallShapes,
  context: Context,
): Shape | undefined {
  const copy = (at: Call["arguments"][number], from: Shape | undefined, shape: Shape | undefined): void =>
    code.flow(at, from?.parts[0]?.shape, { shape, action: call, purpose: "copy", subject: callee.key! }, context);

  if (callee.name === "arraycopy" && callee.container?.key === "java.lang.System" && call.arguments[0]) {
    copy(call.arguments[0], source, destination?.parts[0]?.shape);
  }
  if (receiver === undefined || result === undefined) return result;
  if (callee.name === "clone" && callee.parameters.length === 0) return { ...receiver, slot: result.slot };
  if (callee.name !== "toArray") return result;
  const elements = ELEMENT_SOURCES.map((key) => code.shapes.asSupertype(receiver, key)).find(Boolean);
  if (elements === undefined) return result;
  const shape = callee.typeParameters.length > 0 ? result.parts[0]?.shape : code.slots.leaf(call, "local");
  copy(call.target ?? call, elements, shape);
  return { ...result, parts: [{ shape }] };
}
