import type { Diagnosis } from "../../finding.ts";
import { memberName } from "../../names.ts";
import type { ReportContext } from "../../reporter.ts";

/** rules/leak/reach.dl explains the words. */
export type Reach = "alias" | "view" | "wrapper" | "copy" | "element" | "holder";

type Trail = NonNullable<Diagnosis["related"]>;
type Leg = [field: string, at: number, reach: Reach, origin: number, value: number, within: Reach];
type Step = [value: number, from: number, before: Reach, to: number, after: Reach, reach: Reach];
type HelperReturn = [field: string, call: number, helper: string, at: number, reach: Reach];
type HelperCall = [
  field: string,
  call: number,
  argument: number,
  helper: string,
  parameter: number,
  at: number,
  reach: Reach,
];

export const TRAIL_RELATIONS = ["trail_leg", "trail_step", "trail_construct", "trail_return", "trail_call"];

const STEP_WORDS: Record<Reach, string> = {
  alias: "this gives the same object back",
  view: "this is a live view of it",
  wrapper: "this is a read-only view, of the same elements",
  copy: "this has the same elements",
  element: "an element is taken out",
  holder: "it is put into this",
};

/** A choice between branches is no step worth showing. */
function shown(at: number, reach: Reach, context: ReportContext): Trail {
  const construct = context.match("trail_construct", at)[0]?.[1];
  if (reach === "alias" && construct === undefined) return [];
  return [
    { at, message: reach === "alias" && construct === "local" ? "it is assigned to a local" : STEP_WORDS[reach] },
  ];
}

/** A shortest way through one method. */
function stepsOf([, , , origin, value, within]: Leg, context: ReportContext): Trail {
  const trails = new Map<string, Trail>([[`${origin} ${within}`, []]]);
  for (const [state, trail] of trails) {
    const [from, before] = state.split(" ");
    for (const [, , , to, after, reach] of context.match<Step>("trail_step", value, Number(from), before)) {
      const next = `${to} ${after}`;
      if (!trails.has(next)) trails.set(next, [...trail, ...shown(to, reach, context)]);
    }
  }
  return trails.get(`${value} alias`) ?? [];
}

/** From the field to the `return` at `at`, through the helpers that pass it on. */
export function returnTrail(field: string, at: number, reach: Reach, context: ReportContext): Trail {
  const visited = new Set<string>();
  const upTo = (end: number, endReach: Reach): Trail | undefined => {
    if (visited.has(`${end} ${endReach}`)) return undefined;
    visited.add(`${end} ${endReach}`);
    for (const leg of context.match<Leg>("trail_leg", field, end, endReach)) {
      const origin = leg[3];
      const helpers = context.match<HelperReturn>("trail_return", field, origin);
      if (helpers.length === 0) {
        return [{ at: origin, message: `this is the object in \`${memberName(field)}\`` }, ...stepsOf(leg, context)];
      }
      for (const [, , helper, innerEnd, innerReach] of helpers) {
        const inner = upTo(innerEnd, innerReach);
        if (inner)
          return [...inner, { at: origin, message: `\`${memberName(helper)}\` returns it` }, ...stepsOf(leg, context)];
      }
    }
    return undefined;
  };
  return upTo(at, reach) ?? [];
}

/** From the parameter to the field, through the helpers that it is passed to. */
export function captureTrail(
  field: string,
  parameter: number,
  at: number,
  reach: Reach,
  context: ReportContext,
): Trail {
  const visited = new Set<string>();
  const onFrom = (origin: number, end: number, endReach: Reach): Trail | undefined => {
    if (visited.has(`${origin} ${end} ${endReach}`)) return undefined;
    visited.add(`${origin} ${end} ${endReach}`);
    const isCall = context.match("trail_call", field, end).length > 0;
    for (const leg of context.match<Leg>("trail_leg", field, end, endReach, origin)) {
      if (!isCall) return [...stepsOf(leg, context), { at: end, message: `it is stored in \`${memberName(field)}\`` }];
      for (const [, , , helper, ...next] of context.match<HelperCall>("trail_call", field, end, leg[4])) {
        const inner = onFrom(...next);
        if (inner)
          return [
            ...stepsOf(leg, context),
            { at: end, message: `it is passed to \`${memberName(helper)}\`` },
            ...inner,
          ];
      }
    }
    return undefined;
  };
  return [{ at: parameter, message: "the caller passes it in" }, ...(onFrom(parameter, at, reach) ?? [])];
}
