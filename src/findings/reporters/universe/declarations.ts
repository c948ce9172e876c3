import type { Diagnosis } from "../../finding.ts";
import { memberName, qualifiedName } from "../../names.ts";
import { eachRow, type ReportContext } from "../../reporter.ts";
import { declaration, quoted, universeWord } from "./words.ts";

function describeConflict([, first, second]: [number, number, number], context: ReportContext): Diagnosis {
  return {
    at: second,
    message: `${quoted(context, first)} and ${quoted(context, second)} stand on the same type`,
    notes: ["a reference has one ownership modifier"],
    help: "remove one of them",
  };
}

const MISPLACED = {
  primitive: {
    where: "a primitive type",
    note: "a primitive value is no object and has no owner",
    help: "remove it; for an owned array of primitives, write `/*@ rep @*/ int[]` or `int @Rep []`",
  },
  element: {
    where: "the elements of an array",
    note: "in JML the second modifier is relative to the array, and an array owns nothing",
    help: "write `rep peer` for an owned array of owned elements",
  },
  catch: {
    where: "a caught exception",
    note: "an exception may come from any context, and `catch` does not test its owner",
    help: "remove it, and cast the exception if you know its owner",
  },
  supertype: {
    where: "a supertype",
    note: "an object gets its owner where it is created, not from its class",
    help: "remove it; only the type arguments of a supertype take modifiers",
  },
};

function describeMisplaced([, at, position]: [number, number, keyof typeof MISPLACED], context: ReportContext) {
  const { where, note, help } = MISPLACED[position];
  return { at, message: `${quoted(context, at)} has no meaning on ${where}`, notes: [note], help };
}

function describeStaticRep([, at, member]: [number, number, string], context: ReportContext): Diagnosis {
  const word = universeWord(context, at, "rep");
  const name = memberName(member);
  return {
    at,
    message: `${word} is used in ${name === "<clinit>" ? "a static initializer" : `\`${name}\`, which is static`}`,
    notes: [`${word} means owned by \`this\`, and static code has no \`this\``],
    help: "make the member non-static, or use another modifier",
  };
}

function describeCreation([creation]: [number, number], context: ReportContext): Diagnosis {
  const [peer, rep] = ["peer", "rep"].map((universe) => universeWord(context, creation, universe));
  return {
    at: creation,
    message: "an object cannot be created as `readonly`",
    notes: ["every object gets its owner when it is created, and `readonly` names none"],
    help: `create it as ${peer} or ${rep}; a \`readonly\` variable can then hold it`,
  };
}

type ChangeRow = [site: number, step: number, method: string, overridden: string, own: string, inherited: string];

function describeChange([site, step, method, overridden, own, inherited]: ChangeRow, context: ReportContext) {
  const isResult = context.match("flow_site", site, undefined, "override-result").length > 0;
  const part = `${step === 0 ? "" : "a type argument or element of "}${isResult ? "its result" : "a parameter"}`;
  const [ownWord, inheritedWord] = [own, inherited].map((universe) => universeWord(context, site, universe));
  return {
    at: site,
    message: `\`${memberName(method)}\` makes ${part} ${ownWord}, but overrides a method where it is ${inheritedWord}`,
    notes: [`callers of \`${qualifiedName(overridden)}\` are checked against its modifiers, whichever method runs`],
    help: `make it ${inheritedWord} here too`,
    related: declaration(context, overridden, "the overridden method"),
  };
}

function describeDroppedReadonly([method, overridden]: [string, string], context: ReportContext): Diagnosis {
  return {
    at: context.declaredAt(method)!,
    message: `\`${memberName(method)}\` is read-write, but overrides a \`readonly\` method`,
    notes: [`\`${qualifiedName(overridden)}\` may be called through \`readonly\` references, whichever method runs`],
    help: "declare this method `readonly` too",
    related: declaration(context, overridden, "the overridden method"),
  };
}

export const declarationReporters = [
  eachRow("universe/modifier", "conflicting_modifiers", describeConflict),
  eachRow("universe/modifier", "misplaced_modifier", describeMisplaced),
  eachRow("universe/static-rep", "rep_without_this", describeStaticRep),
  eachRow("universe/creation", "readonly_creation", describeCreation),
  eachRow("universe/override", "override_changes_modifier", describeChange, ["flow_site"]),
  eachRow("universe/override", "override_drops_readonly", describeDroppedReadonly),
];
