import { className, memberName, qualifiedName } from "../../names.ts";
import { eachRow, type Reporter } from "../../reporter.ts";
import { containerOf, declarationPlace } from "./places.ts";

const RULE = "depends/definition";
const ONE_DEFINITION = "a type has one def-clause for each abstract field, and an inherited one cannot be overridden";

const clauseName = (kind: string) => (kind === "depends" ? "depends-clause" : "def-clause");

const missing = eachRow<[type: string, field: string]>(
  RULE,
  "missing_definition",
  ([type, field], context) => {
    const isOwn = containerOf(context, field) === type;
    return {
      at: context.declaredAt(isOwn ? field : type)!,
      message: `\`${className(type)}\` has no def-clause for \`${isOwn ? memberName(field) : qualifiedName(field)}\``,
      notes: ["every class declares or inherits one, so that the field has a value in each of its objects"],
      help: `add \`def ${memberName(field)} by …;\` to \`${className(type)}\``,
      related: isOwn ? [] : declarationPlace(context, field, `\`${memberName(field)}\` is declared here`),
      subject: field,
    };
  },
  ["declared_in"],
);

const second = eachRow<[clause: number, type: string, field: string, earlier: number]>(
  RULE,
  "second_definition",
  ([clause, type, field, earlier]) => ({
    at: clause,
    message: `\`${className(type)}\` already has a def-clause for \`${memberName(field)}\``,
    notes: [ONE_DEFINITION],
    help: "remove one of them; types that need different def-clauses can implement an interface that declares the field",
    related: [{ at: earlier, message: "the other def-clause" }],
  }),
);

const clashing = eachRow<[type: string, field: string, one: number, other: number]>(
  RULE,
  "clashing_definitions",
  ([type, field, one, other], context) => ({
    at: context.declaredAt(type)!,
    message: `\`${className(type)}\` inherits two def-clauses for \`${memberName(field)}\``,
    notes: [ONE_DEFINITION],
    help: "keep the def-clause in one of the supertypes only",
    related: [
      { at: one, message: "one def-clause" },
      { at: other, message: "the other def-clause" },
    ],
    subject: field,
  }),
);

const misplaced = eachRow<[clause: number, kind: string, type: string, field: string]>(
  RULE,
  "misplaced_clause",
  ([clause, kind, type, field], context) => ({
    at: clause,
    message: `a ${clauseName(kind)} for \`${qualifiedName(field)}\` stands in \`${className(type)}\`, which does not have that field`,
    notes: ["the clause speaks of the field of `this`, so its type has to declare or inherit the field"],
    help: `move the clause into \`${className(containerOf(context, field))}\` or one of its subtypes`,
    related: declarationPlace(context, field, `\`${memberName(field)}\` is declared here`),
  }),
  ["declared_in"],
);

const concrete = eachRow<[clause: number, kind: string, field: string]>(
  RULE,
  "clause_on_concrete_field",
  ([clause, kind, field], context) => ({
    at: clause,
    message: `\`${memberName(field)}\` has a ${clauseName(kind)}, but is not abstract`,
    notes: ["a concrete field holds its own value, and depends on nothing else"],
    help: `remove the clause, or declare \`public abstract Sort ${memberName(field)};\``,
    related: declarationPlace(context, field, `\`${memberName(field)}\` is a concrete field`),
  }),
);

export const definitionReporters: Reporter[] = [missing, second, clashing, misplaced, concrete];
