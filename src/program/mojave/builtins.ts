// The predefined functions of specifications.

import type { Builtin, Expression, Type } from "../model/index.ts";
import { bindFieldName } from "./fields.ts";
import { untypedVariable } from "./inference.ts";
import type { Scope } from "./scope.ts";
import {
  BOOLEAN,
  classOf,
  describeType,
  elementOf,
  isNamed,
  LOCATION,
  STORE,
  sort,
  typeOf,
  UNKNOWN,
  VALUE,
} from "./types.ts";

const [BOOL, INTEGER, UNIVERSE] = [sort("Bool"), sort("Int"), sort("Universe")];

/** `UNKNOWN` marks a parameter that the function checks itself. */
const SIGNATURES = new Map<string, [parameters: Type[], result: Type]>([
  ["reach", [[VALUE, VALUE, STORE, UNKNOWN], BOOL]],
  ["length", [[sort("list", UNKNOWN)], sort("Nat")]],
  ["update", [[sort("list", UNKNOWN), INTEGER, UNKNOWN], UNKNOWN]],
  ["aI", [[VALUE], INTEGER]],
  ["aB", [[VALUE], BOOL]],
  ["bool", [[BOOL], BOOLEAN]],
  ["alive", [[VALUE, STORE], BOOL]],
  ["obj", [[LOCATION], VALUE]],
  ["typeof", [[VALUE], sort("Type")]],
  ["univ", [[VALUE], UNIVERSE]],
  ["inv", [[STORE, UNIVERSE], BOOL]],
  ["invL", [[LOCATION], BOOL]],
  ["invrep", [[LOCATION, STORE], BOOL]],
  ["\\universe", [[], UNIVERSE]],
]);

export const BUILTIN_NAMES = [...SIGNATURES.keys()];

export function builtinName(written: string): string | undefined {
  return written === "ρ" ? "reach" : SIGNATURES.has(written) ? written : undefined;
}

/** Checks the arguments of any call, in place. */
export function checkArguments(
  call: { name: string; arguments: Expression[] } & Expression,
  parameters: readonly Type[],
  scope: Scope,
): void {
  const given = call.arguments.length;
  if (given !== parameters.length) {
    const wanted = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
    const types = parameters.map(describeType).join(", ");
    scope.mistyped(
      call,
      `\`${call.name}\` takes ${wanted}, not ${given}`,
      types && !types.includes("?") ? { help: `pass \`${types}\`` } : {},
    );
  }
  call.arguments = call.arguments.map((argument, index) =>
    given === parameters.length
      ? scope.check(argument, parameters[index]!, `argument ${index + 1} of \`${call.name}\``)
      : scope.resolve(argument),
  );
}

function resolveReach(node: Builtin, parameters: Type[], scope: Scope): void {
  const fieldName = node.arguments.at(-1);
  if (node.arguments.length !== 4 || fieldName?.kind !== "name") {
    scope.mistyped(node, "`reach` takes two objects, a store and the name of a field", {
      help: "write `reach(x, y, $, f)`",
    });
    return;
  }
  const operands = node.arguments
    .slice(0, 3)
    .map((argument, index) => scope.check(argument, parameters[index]!, `argument ${index + 1} of \`reach\``));
  node.arguments = [...operands, fieldName];
  const [from, to] = operands as [Expression, Expression];
  const receiver = scope.inference.classesOfTerm(from).length > 0 ? from : to;
  const field = from.type?.kind === "unknown" ? undefined : bindFieldName(fieldName, receiver, scope);
  if (field === undefined) return;
  const type = typeOf(field.typeReference);
  if (type.kind !== "class" && type.kind !== "unknown" && !isNamed(type, "Value"))
    scope.mistyped(fieldName, `\`reach\` follows references, but \`${field.name}\` is \`${describeType(type)}\``);
  const [source, goal] = [untypedVariable(from), untypedVariable(to)];
  if (field.container?.kind !== "type") return;
  if (source) scope.inference.equatedWith(source, field.container);
  if (goal)
    for (const possible of [classOf(type), field.container]) if (possible) scope.inference.equatedWith(goal, possible);
}

export function resolveBuiltin(node: Builtin, scope: Scope, expected: Type | undefined): Type {
  const [parameters, result] = SIGNATURES.get(node.name)!;
  if (node.name === "reach") {
    resolveReach(node, parameters, scope);
    return result;
  }
  if (node.name === "update" && node.arguments.length === 3) {
    const list = scope.resolve(node.arguments[0]!, isNamed(expected, "list") ? expected : parameters[0]);
    scope.require(list, parameters[0]!, "argument 1 of `update`");
    const index = scope.check(node.arguments[1]!, INTEGER, "argument 2 of `update`");
    node.arguments = [
      list,
      index,
      scope.check(node.arguments[2]!, elementOf(list.type) ?? UNKNOWN, "argument 3 of `update`"),
    ];
    return isNamed(list.type, "list") ? typeOf(list) : UNKNOWN;
  }
  checkArguments(node, parameters, scope);

  return result;
}
