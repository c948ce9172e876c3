import type { Diagnosis } from "../../finding.ts";
import { memberName, qualifiedName } from "../../names.ts";
import { eachRow, type ReportContext, type Reporter } from "../../reporter.ts";
import { copyHelp, deepCopyHelp, iteratorHelp, type KindedType, returnHelp } from "./remedies.ts";
import { captureTrail, type Reach, returnTrail, TRAIL_RELATIONS } from "./trail.ts";

type Return = [at: number, method: string, field: string, reach: Reach];
type Capture = [at: number, method: string, parameter: number, field: string, reach: Reach];

const READS = ["leaked_type", "leaked_elements", ...TRAIL_RELATIONS];

function typeOf(
  relation: "leaked_type" | "leaked_elements",
  subject: string,
  context: ReportContext,
): KindedType | undefined {
  const rows = context.match<[string, string, string]>(relation, subject);
  // Every collection is iterable too.
  const row = rows.find(([, , kind]) => kind !== "iterable") ?? rows[0];
  return row && { type: row[1], kind: row[2] };
}

/** A member of another class than the method's is named with its class. */
function fieldName(field: string, method: string): string {
  const isOwn = method.startsWith(field.slice(0, field.lastIndexOf("#") + 1));
  return isOwn ? memberName(field) : qualifiedName(field);
}

/** An anonymous class has no name to show. */
function methodName(method: string): string {
  return /\$\d+#/.test(method) ? memberName(method) : qualifiedName(method);
}

/** A name, or one call or index on a name, which can stand inside a suggestion as it is. */
const OPERAND = /^[\p{L}\p{N}_$.]+([([][^()…]*([)\]]|\(\)\)))?$/u;

function operandText(at: number, context: ReportContext): string | undefined {
  const text = context.text(at);
  return OPERAND.test(text) ? text : undefined;
}

const RETURNED: Record<Reach, (field: string) => string> = {
  alias: (field) => `its representation \`${field}\``,
  view: (field) => `a live view of its representation \`${field}\``,
  holder: (field) => `an object that holds its representation \`${field}\``,
  element: (field) => `a mutable element of its representation \`${field}\``,
  wrapper: (field) => `a read-only view of \`${field}\`, whose elements are mutable`,
  copy: (field) => `a shallow copy of \`${field}\`, whose elements are mutable`,
};

function helpForReturn([at, method, field, reach]: Return, context: ReportContext): string {
  const name = memberName(field);
  const fieldType = typeOf("leaked_type", field, context)!;
  const result = typeOf("leaked_type", method, context)!;
  const element = typeOf("leaked_elements", field, context);
  const returned = operandText(at, context);
  if (element && reach === "element") return returnHelp(element, returned ?? "element");
  if (element && (reach === "copy" || reach === "wrapper")) return deepCopyHelp(element);
  if (result.kind === "iterator" && reach === "view") return iteratorHelp(fieldType, name);
  const isTelling = reach !== "holder" && result.type !== "java.lang.Object";
  const help = isTelling
    ? returnHelp(result, returned ?? (reach === "alias" ? name : "view"))
    : returnHelp(fieldType, name).replace(/^return/, reach === "holder" ? "let it hold" : "return");
  return element ? `${help}; ${deepCopyHelp(element)}` : help;
}

function describeReturn(row: Return, context: ReportContext): Diagnosis {
  const [at, method, field, reach] = row;
  const name = fieldName(field, method);
  const declaration = { at: context.declaredAt(field)!, message: `\`${name}\` is hidden from clients` };
  return {
    at,
    message: `\`${methodName(method)}\` returns ${RETURNED[reach](name)}`,
    notes: [`a caller can change what \`${name}\` holds, and its class will not know`],
    help: helpForReturn(row, context),
    related: [declaration, ...returnTrail(field, at, reach, context)],
    isPath: true,
    subject: memberName(field),
  };
}

const KEPT: Record<Reach, (parameter: string) => string> = {
  alias: (parameter) => `its caller's \`${parameter}\` as`,
  view: (parameter) => `a live view of its caller's \`${parameter}\` as`,
  wrapper: (parameter) => `a read-only view of its caller's \`${parameter}\` as`,
  element: (parameter) => `an element of its caller's \`${parameter}\` as`,
  holder: (parameter) => `its caller's \`${parameter}\` in`,
  copy: (parameter) => `the mutable elements of its caller's \`${parameter}\` in`,
};

function helpForCapture([at, , parameter, field, reach]: Capture, context: ReportContext): string {
  const fieldType = typeOf("leaked_type", field, context)!;
  const element = typeOf("leaked_elements", field, context);
  const given = context.text(parameter);
  if (element && reach === "copy") return deepCopyHelp(element);
  if (element && reach === "holder") return copyHelp("store", element, given);
  const [leg] = context.match("trail_leg", field, at, reach, parameter, undefined, reach);
  const stored = (leg && operandText(leg[4] as number, context)) ?? reach;
  const copy = copyHelp("store", fieldType, reach === "element" || reach === "view" ? stored : given);
  const help = reach === "wrapper" ? `${copy}, and wrap that` : copy;
  return element ? `${help}; ${deepCopyHelp(element)}` : help;
}

function describeCapture(row: Capture, context: ReportContext): Diagnosis {
  const [at, method, parameter, field, reach] = row;
  const name = fieldName(field, method);
  const given = context.text(parameter);
  return {
    at,
    message: `\`${methodName(method)}\` keeps ${KEPT[reach](given)} the representation \`${name}\``,
    notes: [`the caller can still change what \`${name}\` holds, and its class will not know`],
    help: helpForCapture(row, context),
    related: captureTrail(field, parameter, at, reach, context),
    isPath: true,
    subject: memberName(field),
  };
}

export const leakReporters: Reporter[] = [
  eachRow("leak/return", "leak_return", describeReturn, READS),
  eachRow("leak/capture", "leak_capture", describeCapture, READS),
];
