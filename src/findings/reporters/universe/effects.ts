import type { Diagnosis } from "../../finding.ts";
import { memberName, qualifiedName } from "../../names.ts";
import { eachRow, type ReportContext } from "../../reporter.ts";
import { declaration, isMojave, quoted, type ReadonlyReason, WORD_RELATIONS, whyUniverse } from "./words.ts";

const OWNER_AS_MODIFIER = "only its owner and its peers may change an object";

function waysToWrite(reason: ReadonlyReason | undefined): string {
  if (reason === "foreign") return "call a method of the owner that makes the change";
  if (reason === "mixed") return "keep references with different owners in different variables";
  return "ask the owner to make the change, or cast the reference if you know its owner";
}

function describeWrite([write, receiver]: [number, number], context: ReportContext): Diagnosis {
  const { reason, notes } = whyUniverse(context, receiver);
  return {
    at: write,
    message: `${quoted(context, write)} changes an object through a \`readonly\` reference`,
    notes: [...notes, OWNER_AS_MODIFIER],
    help: waysToWrite(reason),
  };
}

type CallRow = [call: number, callee: string, receiver: number, fault: "impure" | "static" | "demanding"];

function describeCall([call, callee, receiver, fault]: CallRow, context: ReportContext): Diagnosis {
  const name = `\`${qualifiedName(callee)}\``;
  const related = declaration(context, callee, `${name} is declared here`);
  if (fault === "static") {
    return {
      at: call,
      message: `the static method ${name} is called with a \`readonly\` target type`,
      notes: ["the target type gives the universe that the method runs in, and `readonly` names none"],
      help: "use a ground or rep target type",
    };
  }
  const { reason, notes } = whyUniverse(context, receiver);
  if (fault === "demanding") {
    return {
      at: call,
      message: `${name} is called on a \`readonly\` reference, but has a parameter that is not \`readonly\``,
      notes: [...notes, "the receiver's owner is not known, so no argument is known to have the right one"],
      help: "declare the parameter `readonly`",
      related,
    };
  }
  const pure = isMojave(context, call) ? "`readonly`" : "`pure`";
  const isOwn = context.declaredAt(callee) !== undefined;
  return {
    at: call,
    message: `${name} is not ${pure}, but is called on a \`readonly\` reference`,
    notes: [...notes, OWNER_AS_MODIFIER],
    help: isOwn ? `declare it ${pure} if it changes nothing; otherwise ${waysToWrite(reason)}` : waysToWrite(reason),
    related,
  };
}

type ImpurityRow = [action: number, method: string, effect: "write" | "call" | "creation"];

function describeImpurity([action, method, effect]: ImpurityRow, context: ReportContext): Diagnosis {
  const inMojave = isMojave(context, action);
  const pure = inMojave ? "`readonly`" : "`pure`";
  const name = `\`${memberName(method)}\``;
  const source = context.match<[string, string]>("must_be_pure", method)[0]?.[1] ?? method;
  const callee = context.match<[number, string]>("slot_call", action)[0]?.[1];
  const deed = {
    write: inMojave ? "writes a field" : "changes state that existed before the call",
    call: `calls \`${qualifiedName(callee ?? "")}\`, which is not`,
    creation: "creates an object",
  }[effect];
  const canDeclare = effect === "call" && context.declaredAt(callee!) !== undefined;
  const drop = `remove ${pure} from \`${qualifiedName(source)}\``;
  return {
    at: action,
    message: `${name} is ${pure}, but ${deed}`,
    notes: [
      ...(source === method ? [] : [`${name} inherits ${pure} from \`${qualifiedName(source)}\``]),
      `a ${pure} method may be called through \`readonly\` references and in specifications, so it must have no effect`,
    ],
    help: canDeclare
      ? `declare \`${memberName(callee!)}\` ${pure} if it changes nothing, or ${drop}`
      : `move this to another method, or ${drop}`,
    related: source === method ? [] : declaration(context, source, `declared ${pure} here`),
  };
}

function describeWritableType([use, method]: [number, string], context: ReportContext): Diagnosis {
  return {
    at: use,
    message: `\`${memberName(method)}\` is \`readonly\`, but uses the read-write type ${quoted(context, use)}`,
    notes: ["a `readonly` method may run on an object of any universe, so it can name no universe"],
    help: "make this a `readonly` type",
  };
}

export const effectReporters = [
  eachRow("universe/readonly-write", "write_through_readonly", describeWrite, WORD_RELATIONS),
  eachRow("universe/readonly-call", "call_through_readonly", describeCall, WORD_RELATIONS),
  eachRow("universe/purity", "impure_action", describeImpurity, ["must_be_pure", "slot_call"]),
  eachRow("universe/purity", "writable_type_in_readonly_method", describeWritableType),
];
