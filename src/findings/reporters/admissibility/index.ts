import { memberName } from "../../names.ts";
import { eachRow, type Reporter } from "../../reporter.ts";
import { firstOfEach } from "./first-of-each.ts";
import { CLAUSE_NAMES, moduleAccesses, objectAccesses } from "./paths.ts";

const calls = firstOfEach<[clause: number, kind: string, call: number]>({
  rule: "admissibility/call",
  relation: "call_in_clause",
  causeOf: ([clause, , call], context) => [clause, context.text(call)],
  describe: ([, kind, call], context) => ({
    at: call,
    message: `the ${CLAUSE_NAMES[kind]} depends on the call \`${context.text(call)}\``,
    label: "this may read any location",
    notes: ["what a call reads is not known, so code anywhere might falsify the clause"],
    help: "read the fields directly, or a model field that a `represents` clause defines",
  }),
});

const statics = eachRow<[clause: number, kind: string]>("admissibility/static", "static_clause", ([at, kind]) => ({
  at,
  message: `a static ${CLAUSE_NAMES[kind]} is not covered by ownership`,
  notes: ["static fields have no owner, so a method of any object can falsify it, and no proof may assume it"],
  help: "move the state and the clause into an object, or state the condition in `requires` and `ensures` clauses",
}));

const SEPARATED: Record<string, string> = {
  field: "is a `rep` field",
  result: "returns a `rep` reference",
  parameter: "takes a `rep` parameter",
};

const separation = firstOfEach<[member: string, part: string, modifier: number]>({
  rule: "admissibility/separation",
  relation: "unseparated_member",
  causeOf: ([member]) => [member],
  describe: ([member, part, modifier], context) => ({
    at: context.declaredAt(member) ?? modifier,
    message: `\`${memberName(member)}\` ${SEPARATED[part]}, but is not private`,
    notes: ["a subclass can then share the owned object, and each class can break the other's invariant through it"],
    help: `make \`${memberName(member)}\` private; ${
      part === "field" ? "`spec_public` keeps it visible to specifications" : "or use `readonly` in place of `rep`"
    }`,
  }),
});

const updates = eachRow<[target: number, field: string]>(
  "admissibility/update-target",
  "inadmissible_update",
  ([at, field], context) => {
    const clause = context.match<[string, number]>("constrained_field", field)[0]?.[1];
    const name = memberName(field);
    return {
      at,
      message: `\`${context.text(at)}\` is updated on an object other than \`this\``,
      notes: [
        clause === undefined
          ? "`strictUpdates` is on, so a method may update the fields of `this` alone"
          : "that can break the other object's invariant, and a method restores only that of `this`",
      ],
      help: `call a method of that object which updates its own \`${name}\``,
      related: clause === undefined ? [] : [{ at: clause, message: `this clause reads \`${name}\`` }],
    };
  },
  ["constrained_field"],
);

export const admissibilityReporters: Reporter[] = [
  moduleAccesses,
  objectAccesses("invariant"),
  objectAccesses("represents"),
  calls,
  statics,
  separation,
  updates,
];
