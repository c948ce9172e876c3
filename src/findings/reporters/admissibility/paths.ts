import type { Diagnosis } from "../../finding.ts";
import { className, memberName } from "../../names.ts";
import type { ReportContext, Reporter } from "../../reporter.ts";
import { declaration, firstOfEach } from "./first-of-each.ts";

/** The step of a path that is at fault. It reads a field, or else an array's element or a variable. */
interface Step {
  text: string;
  field?: string;
  /** The field's name, or else the text. */
  name: string;
}

type Wording = Pick<Diagnosis, "label" | "help"> & { note: string };

function stepAt(step: number, context: ReportContext): Step {
  const field = context.match<[number, string]>("reads_field", step)[0]?.[1];
  const text = context.text(step);
  return { text, field, name: field === undefined ? text : memberName(field) };
}

function diagnosis(message: string, at: number, step: Step, wording: Wording, context: ReportContext): Diagnosis {
  const { note, ...words } = wording;
  const related = declaration(step.field, `\`${step.name}\` is declared here`, context);
  return { at, message, notes: [note], related, ...words };
}

const CHANGED_BY_OTHERS = "code that knows nothing of this clause can change that object, and so falsify the clause";
const isElement = ({ field, text }: Step) => field === undefined && text.endsWith("]");
const declarer = ({ field = "" }: Step) => className(field.slice(0, field.lastIndexOf("#")));

const OBJECT_REASONS: Record<string, (step: Step) => Wording> = {
  "not-rep": (step) => ({
    label: "the path leaves the owner's control here: this is not `rep`",
    note: CHANGED_BY_OTHERS,
    help: isElement(step)
      ? "make the elements owned too, as in `rep peer T[]` or `@Rep T @Rep []`"
      : step.field === undefined
        ? "move the condition to the invariant of the owner"
        : `declare \`${step.name}\` \`rep\``,
  }),
  readonly: (step) => ({
    label: "the path leaves the owner's control here: this is neither `rep` nor `peer`",
    note: CHANGED_BY_OTHERS,
    help: `declare ${isElement(step) ? "the elements" : `\`${step.name}\``} \`rep\` or \`peer\`, or cast to \`rep\` where the object is known to be owned`,
  }),
  generic: () => ({
    label: "the path leaves the owner's control here: the type argument is not `rep`",
    note: CHANGED_BY_OTHERS,
    help: "give the type argument the modifier `rep`",
  }),
  variable: ({ name }) => ({
    label: "this ranges over objects of any owner",
    note: CHANGED_BY_OTHERS,
    help: `declare \`${name}\` \`rep\`, or add \`${name}.owner == this\` to the quantifier's range`,
  }),
  static: ({ name }) => ({
    label: "a static field is under no object's control",
    note: "a method of any object can change it, and so falsify the clause for all the others",
    help: `read only constants from static fields, or make \`${name}\` an instance field, \`rep\` if it is a reference`,
  }),
  inherited: (step) => ({
    label: `this is under the control of \`${declarer(step)}\``,
    note: `the methods of \`${declarer(step)}\` are verified without this clause, and may falsify it`,
    help: `move the condition to \`${declarer(step)}\`, or declare the field in this class`,
  }),
  enclosing: (step) => ({
    label: "this belongs to the enclosing object",
    note: CHANGED_BY_OTHERS,
    help: `move the condition to \`${declarer(step)}\`, and let that hold this object in a \`rep\` field`,
  }),
};

export const CLAUSE_NAMES: Record<string, string> = { invariant: "invariant", represents: "represents clause" };

export function objectAccesses(kind: "invariant" | "represents"): Reporter {
  return firstOfEach<[clause: number, kind: string, access: number, reason: string, step: number]>({
    rule: `admissibility/${kind}`,
    relation: "inadmissible_object_access",
    alsoReads: ["reads_field"],
    causeOf: ([clause, clauseKind, , , at], context) => {
      const { field, text } = stepAt(at, context);
      return clauseKind === kind ? [clause, field ?? text] : undefined;
    },
    describe([, , access, reason, at], context) {
      const step = stepAt(at, context);
      const message = `the ${CLAUSE_NAMES[kind]} reads \`${context.text(access)}\`, which its object does not control`;
      return diagnosis(message, at, step, OBJECT_REASONS[reason]!(step), context);
    },
  });
}

const UNEXPOSED = "that can be changed without exposing this module, so the invariant could break while it is valid";

const MODULE_REASONS: Record<string, (step: Step, module: string) => Wording> = {
  protocol: () => ({
    label: "this is the protocol's own state",
    note: "`expose` and `fetch` change it without checking the invariant",
    help: "state this in a `requires` clause instead",
  }),
  "foreign-variable": ({ name }, module) => ({
    label: "this belongs to another module",
    note: UNEXPOSED,
    help: `move the condition to the module of \`${name}\`, or the variable to \`${module}\``,
  }),
  "not-rep": (step, module) => ({
    label: "the path leaves the module's control here: this is not `rep`",
    note: UNEXPOSED,
    help: isElement(step)
      ? `an array's elements are never \`rep\`; quantify over the owned objects: \`(forall T x :: x.owner = ${module} ==> …)\``
      : `declare \`${step.name}\` \`rep\``,
  }),
  unguarded: ({ name }, module) => ({
    label: "this ranges over objects of any owner",
    note: "other modules can create and change such objects without exposing this one",
    help: `restrict it in a universal quantifier: \`${name}.owner = ${module} ==> …\``,
  }),
  "past-guard": () => ({
    label: "the path goes on past this field",
    note: "a quantifier over owned objects may read their own fields only",
    help: "start the path at a `rep` variable of the module, and declare each further step `rep`",
  }),
  call: () => ({
    label: "this may read any location",
    note: UNEXPOSED,
    help: "write the condition out in terms of the module's variables",
  }),
};

export const moduleAccesses = firstOfEach<[clause: number, access: number, reason: string, step: number]>({
  rule: "admissibility/invariant",
  relation: "inadmissible_module_access",
  alsoReads: ["reads_field", "module_invariant"],
  causeOf: ([clause, , , at], context) => {
    const { field, text } = stepAt(at, context);
    return [clause, field ?? text];
  },
  describe([clause, access, reason, at], context) {
    const module = context.match<[number, string]>("module_invariant", clause)[0]![1];
    const step = stepAt(at, context);
    const message = `the invariant reads \`${context.text(access)}\`, which \`${module}\` does not control`;
    return diagnosis(message, at, step, MODULE_REASONS[reason]!(step, module), context);
  },
});
