import type { ErrorObject } from "ajv";
import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { LineIndex } from "../support/lines.ts";
import { readPackageFile } from "../support/package-files.ts";
import { didYouMean } from "../support/suggest.ts";
import { UserError } from "../support/user-error.ts";
import { readText } from "./files.ts";

const FORMAT_VERSION = 1;

function parseJson(path: string, text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return value;
  const { line, column } = new LineIndex(text).position(errors[0]!.offset);
  const cause = printParseErrorCode(errors[0]!.error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  throw new UserError(`${path}:${line}:${column}: not valid JSON: ${cause}`);
}

/** `/layers/0/name` is `layers[0].name`. */
function keyOf(pointer: string, child?: string): string {
  const steps = pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  if (child !== undefined) steps.push(child);
  return steps.map((step, index) => (/^\d+$/.test(step) ? `[${step}]` : index > 0 ? `.${step}` : step)).join("");
}

function describe({ keyword, instancePath, params, parentSchema, message }: ErrorObject): string {
  const subject = instancePath === "" ? "the file" : `\`${keyOf(instancePath)}\``;
  switch (keyword) {
    case "additionalProperties":
      return `unknown key \`${keyOf(instancePath, params.additionalProperty)}\`${didYouMean(params.additionalProperty, Object.keys(parentSchema?.properties))}`;
    case "required":
      return `the key \`${keyOf(instancePath, params.missingProperty)}\` is missing${params.missingProperty === "version" ? `; add "version": ${FORMAT_VERSION}` : ""}`;
    case "enum":
      return `${subject} must be one of ${params.allowedValues.map((value: string) => `"${value}"`).join(", ")}`;
    case "const":
      return `${subject} must be ${params.allowedValue}`;
    case "type":
      return `${subject} must be ${/^[ao]/.test(params.type) ? "an" : "a"} ${params.type}`;
    case "minItems":
    case "minLength":
      return `${subject} must not be empty`;
    case "pattern":
      return `${subject} must have the form "qualified.Class#method"`;
    default:
      return `${subject} ${message}`;
  }
}

/** Reads a file of one of ownlint's versioned formats. Comments and trailing commas are allowed. */
export async function readJsonFile<Format>(
  cwd: string,
  path: string,
  format: "configuration" | "baseline",
): Promise<Format> {
  const value = parseJson(path, readText(cwd, path));
  const version = (value as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    throw new UserError(
      `${path}: \`version\` is ${version}, but this ownlint reads version ${FORMAT_VERSION}; upgrade ownlint`,
    );
  }
  const { Ajv } = await import("ajv");
  const schema = JSON.parse(readPackageFile(`schemas/${format}.schema.json`));
  const validate = new Ajv({ verbose: true, validateSchema: false, meta: false }).compile<Format>(schema);
  if (!validate(value)) throw new UserError(`${path}: ${describe(validate.errors![0]!)}`);
  return value;
}
