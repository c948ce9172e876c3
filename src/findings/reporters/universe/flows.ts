import type { Diagnosis } from "../../finding.ts";
import { memberName, qualifiedName } from "../../names.ts";
import { eachRow, type ReportContext } from "../../reporter.ts";
import { declaration, isMojave, quoted, universeWord, WORD_RELATIONS, whyUniverse } from "./words.ts";

type StepRow = [site: number, step: number, given: string, expected: string];

const FLOW_RELATIONS = [
  "flow_site",
  "slot_flow",
  "slot_call",
  "peer_only_context",
  "adapted_for",
  "slot_write",
  "pinned_slot",
  ...WORD_RELATIONS,
];

function siteOf(context: ReportContext, site: number) {
  const [, action, purpose, subject] = context.match<[number, number, string, string]>("flow_site", site)[0]!;
  return { action, purpose, subject };
}

function stepOf(context: ReportContext, site: number, step: number) {
  const [, , value, target, variance] = context.match<[number, number, number, number, string]>(
    "slot_flow",
    site,
    step,
  )[0]!;
  return { value, target, variance };
}

function supply(context: ReportContext, site: number, step: number, universe: string): string {
  const { action, purpose } = siteOf(context, site);
  const text = quoted(context, site);
  const isElement = purpose === "copy" || stepOf(context, site, step).variance === "element";
  if (isElement) return `${text} has a ${universe} element type`;
  if (step > 0 || purpose === "bound") return `${text} has a ${universe} type argument`;
  // A loop variable, a lambda's parameter and a method reference stand for a value that is not written.
  if (text !== quoted(context, action)) return `${text} is a ${universe} reference`;
  return `${text} ${purpose === "lambda-result" ? "returns" : "is given"} a ${universe} reference`;
}

/** Ends where the universe that is needed follows. */
function demand(purpose: string, subject: string): string {
  switch (purpose) {
    case "argument":
      return `\`${memberName(subject)}\` takes`;
    case "result":
      return `\`${memberName(subject)}\` returns`;
    case "lambda-result":
      return "the function must return";
    case "element":
    case "copy":
      return "the array holds";
    case "bound":
      return `the bound of \`${subject}\` asks for`;
    case "enclosing":
      return "the inner object needs";
    case "branch":
      return "the other values call for";
    default:
      return `\`${purpose === "field" ? memberName(subject) : subject}\` holds`;
  }
}

const DECLARATIONS: Record<string, string> = {
  argument: "the parameter",
  result: "the result",
  element: "the elements",
  copy: "the elements",
  field: "the field",
  variable: "the variable",
};

/** What the user can give another modifier, if anything. */
function changeableTarget(context: ReportContext, site: number, step: number): string | undefined {
  const { action, purpose, subject } = siteOf(context, site);
  const { target, variance } = stepOf(context, site, step);
  if (step > 0) return variance === "element" ? "the elements" : "that type argument";
  const isMember = purpose === "argument" || purpose === "field";
  const isDeclared =
    purpose === "argument"
      ? context.match("adapted_for", target, action).length > 0
      : context.match("adapted_for", target).length > 0 || context.match("slot_write", action).length === 0;
  if (purpose === "lambda-result" || (isMember && !isDeclared)) return "the type argument";
  return isMember && context.declaredAt(subject) === undefined ? undefined : DECLARATIONS[purpose];
}

function advice(given: string, expected: string, target: string | undefined, word: (universe: string) => string) {
  const orDeclare = (universe: string) => (target === undefined ? "" : `, or make ${target} ${word(universe)}`);
  if (expected === "readonly") {
    return {
      note: "through the wider type, an object with another owner could be put in",
      help: "use the same modifier on both type arguments, or make the outer reference `readonly`",
    };
  }
  if (expected === "lost") {
    return {
      note: "the target is reached through a `readonly` reference, so the owner that it needs is not known",
      help: "go through a `peer` or `rep` reference",
    };
  }
  if (given === "readonly" || given === "lost" || given === "foreign") {
    return {
      note: `a \`readonly\` reference may have any owner, and as ${word(expected)} it could be changed`,
      help: `cast the value to ${word(expected)} if it has that owner${orDeclare("readonly")}`,
    };
  }
  if (expected === "peer") {
    return {
      note: "code that does not own the object could change it through that reference",
      help: `hand over a copy${orDeclare("readonly")}`,
    };
  }
  return {
    note: "an object keeps the owner that it was created with, and others may still change this one",
    help: `use a copy that is created as ${word(expected)}${orDeclare(given)}`,
  };
}

function whyTarget(context: ReportContext, action: number, target: number, given: string): string[] {
  const [call] = context.match<[number, string, number]>("slot_call", action);
  if (call && given === "rep" && context.match("peer_only_context", call[2]).length > 0) {
    return [`\`${qualifiedName(call[1])}\` may keep objects in static fields, so it cannot work on \`rep\` ones`];
  }
  if (context.match("pinned_slot", target).length > 0) {
    return [`${quoted(context, target)} has no modifier there, so it gets that of the type it is assigned to or from`];
  }
  return whyUniverse(context, target).notes;
}

function describeMismatch([site, step, given, expected]: StepRow, context: ReportContext): Diagnosis {
  const { action, purpose, subject } = siteOf(context, site);
  const { value, target } = stepOf(context, site, step);
  const word = (universe: string) => universeWord(context, site, universe);
  const needed = expected === "lost" ? "one whose owner is not known here" : `a ${word(expected)} one`;
  const { note, help } = advice(given, expected, changeableTarget(context, site, step), word);
  const isMember = purpose === "argument" || purpose === "field";
  return {
    at: site,
    message: `${supply(context, site, step, word(given))}, but ${demand(purpose, subject)} ${needed}`,
    label: `expected ${word(expected)}, found ${word(given)}`,
    notes: [...new Set([...whyUniverse(context, value).notes, ...whyTarget(context, action, target, given), note])],
    help,
    related: isMember ? declaration(context, subject, `\`${memberName(subject)}\` is declared here`) : [],
  };
}

const OWNER_ONLY = "only its owner may hold a read-write reference to a `rep` object";

function describeStore([site]: [number, number], context: ReportContext): Diagnosis {
  const { action, purpose, subject } = siteOf(context, site);
  const isMember = purpose === "argument" || purpose === "field";
  return {
    at: purpose === "field" ? action : site,
    message:
      purpose === "argument"
        ? `\`${qualifiedName(subject)}\` takes a \`rep\` argument here, which only its receiver can supply`
        : `${quoted(context, site)} is stored in the representation of another object`,
    label: "no value here is owned by that object",
    notes: ["`rep` means owned by the object that declares it, and here that is not `this`"],
    help: "pass the data as `readonly` or `peer`, and let that object create what it owns",
    related: isMember ? declaration(context, subject, `\`${memberName(subject)}\` is declared here`) : [],
  };
}

type CombinationRow = [action: number, member: string, viewpoint: string, declared: string];

function describeCombination([action, member, viewpoint, declared]: CombinationRow, context: ReportContext): Diagnosis {
  const word = (universe: string) => universeWord(context, action, universe);
  const name = `\`${memberName(member)}\``;
  const isMethod = member.endsWith(")");
  const target = viewpoint === "peer" ? "a target other than `this`" : `a ${word(viewpoint)} target`;
  return {
    at: action,
    message: `${name} ${isMethod ? `has ${word(declared)} in its signature` : `is ${word(declared)}`}, but is used on ${target}`,
    notes: [
      viewpoint === "peer"
        ? OWNER_ONLY
        : "two rep types cannot be combined: the result would reach two universes down, past its owner",
    ],
    help: isMethod
      ? "call a method whose parameters and result are ground or `readonly`"
      : "to read it, assign the target to a `readonly` variable first; to change it, call a method of the target",
    related: declaration(context, member, `${name} is declared here`),
  };
}

function describeCast([site, step, given, claimed]: StepRow, context: ReportContext): Diagnosis {
  const word = (universe: string) => universeWord(context, site, universe);
  const what = step === 0 ? "reference" : "type argument or element";
  return {
    at: site,
    message: `a ${word(given)} ${what} is never ${word(claimed)}`,
    label: isMojave(context, site) ? "this cast must fail" : "only `null` has both owners",
    notes: ["a cast tests an object's owner and cannot change it"],
    help: `create the object as ${word(claimed)}, or copy it`,
  };
}

export const flowReporters = [
  eachRow("universe/mismatch", "universe_mismatch", describeMismatch, FLOW_RELATIONS),
  eachRow("universe/rep-access", "foreign_rep_store", describeStore, ["flow_site"]),
  eachRow("universe/rep-access", "undefined_combination", describeCombination),
  eachRow("universe/cast", "failing_cast", describeCast),
];
