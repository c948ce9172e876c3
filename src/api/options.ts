import { didYouMean } from "../support/suggest.ts";
import { UserError } from "../support/user-error.ts";
import type * as Api from "./ownlint.d.ts";

type Kind = [expected: string, holds: (value: unknown) => boolean];
type Kinds<Options> = Record<keyof Options, Kind>;

const text: Kind = ["a string", (value) => typeof value === "string"];
const texts: Kind = ["an array of strings", (value) => Array.isArray(value) && value.every(text[1])];
const wholeNumber = (least: number): Kind => [
  `a whole number from ${least}`,
  (value) => Number.isInteger(value) && Number(value) >= least,
];
const oneOf = (...values: unknown[]): Kind => [`one of ${values.join(", ")}`, (value) => values.includes(value)];

const common: Kinds<Api.Options> = {
  paths: texts,
  cwd: text,
  config: text,
  jobs: wholeNumber(1),
  cache: oneOf(true, false),
};
const check: Kinds<Api.CheckOptions> = {
  ...common,
  select: texts,
  ignore: texts,
  baseline: ["a string or false", (value) => value === false || typeof value === "string"],
};
const verify: Kinds<Api.VerifyOptions> = {
  ...check,
  codeMath: oneOf("safe", "java", "bigint"),
  timeout: [
    "a number of seconds above 0 and at most 86400",
    (value) => typeof value === "number" && value > 0 && value <= 86_400,
  ],
};
const graph: Kinds<Api.GraphOptions> = {
  ...common,
  kind: oneOf("ownership", "modules", "depends"),
  format: oneOf("dot", "svg", "mermaid", "json", "gexf"),
  focus: text,
  depth: wholeNumber(0),
};
const KINDS = { check, verify, graph };

/** JavaScript callers have no type checker, and what the jobs take besides these options is not public. */
export function validated<Options extends object>(name: keyof typeof KINDS, options: Options): Options {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new UserError(`${name} takes an object of options, such as { paths: ["src"] }`);
  }
  const kinds = new Map<string, Kind>(Object.entries(KINDS[name]));
  for (const [key, value] of Object.entries(options)) {
    const kind = kinds.get(key);
    if (kind === undefined)
      throw new UserError(`${name} has no option \`${key}\`${didYouMean(key, [...kinds.keys()])}`);
    if (value !== undefined && !kind[1](value)) throw new UserError(`the option \`${key}\` must be ${kind[0]}`);
  }
  return options;
}
