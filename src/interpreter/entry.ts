import { has, type MethodDeclaration, Modifier, type SourceUnit } from "../program/model/index.ts";
import { moduleOf, qualifiedName } from "../program/mojave/problems.ts";
import { UserError } from "../support/user-error.ts";

const MOST_LISTED = 8;

const fullName = (method: MethodDeclaration) => `${method.container!.key}.${method.name}`;

function listed(methods: readonly MethodDeclaration[]): string {
  return methods.slice(0, MOST_LISTED).map(fullName).join(", ") + (methods.length > MOST_LISTED ? ", …" : "");
}

function defaultEntries(routines: readonly MethodDeclaration[]): MethodDeclaration[] {
  const mains = routines.filter((method) => method.name === "main" && method.form === "method");
  const inMainModule = mains.filter((method) => moduleOf(method.container!).name === "Main");
  return [
    ...routines.filter((method) => fullName(method) === "START.Main"),
    ...(inMainModule.length > 0 ? inMainModule : mains),
  ];
}

/** The procedure or static method that `name` means: by default `START.Main`, or the book's `main`. */
export function findEntry(units: readonly SourceUnit[], name: string | undefined): MethodDeclaration {
  const routines = units
    .flatMap((unit) => (unit.language === "mojave" ? unit.modules : []))
    .flatMap(({ members }) => members.flatMap((member) => (member.kind === "type" ? member.members : [member])))
    .filter((member) => member.kind === "method")
    .filter((method) => has(method, Modifier.static));
  const matches =
    name === undefined
      ? defaultEntries(routines)
      : routines.filter((method) => [method.name, qualifiedName(method), fullName(method)].includes(name));
  const [entry] = matches;
  if (matches.length > 1) throw new UserError(`there are several entries; choose one with --entry: ${listed(matches)}`);
  if (entry === undefined) {
    const possible = routines.filter(({ parameters }) => parameters.length === 0);
    const wanted =
      name === undefined
        ? "procedure `START.Main` and no static method `main`"
        : `procedure or static method \`${name}\``;
    throw new UserError(`there is no ${wanted}${possible.length > 0 ? `; --entry can name ${listed(possible)}` : ""}`);
  }
  if (entry.parameters.length > 0)
    throw new UserError(`\`${qualifiedName(entry)}\` has parameters, so a program cannot start there`);
  return entry;
}
