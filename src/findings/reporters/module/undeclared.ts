import { memberName } from "../../names.ts";
import { eachRow } from "../../reporter.ts";

type UndeclaredName = [at: number, module: string, form: string, declaration: string, home: string];

function remedy(module: string, form: string, home: string, closesCycle: boolean): string {
  if (!closesCycle) return `add ${home} to the \`imports\` of ${module}`;
  return form === "paper"
    ? `add ${home} to the \`extends\` of ${module}; an import would close a cycle, since ${module} precedes it`
    : `${home} imports ${module} already, so declare what refers both ways in one module`;
}

export const undeclaredReporter = eachRow<UndeclaredName>(
  "order/undeclared",
  "undeclared_name",
  ([at, module, form, declaration, home], context) => {
    const named = declaration === home ? `module ${home}` : `\`${memberName(declaration)}\`, of module ${home}`;
    const isPaper = form === "paper";
    return {
      at,
      message: `${module} names ${named}, which it ${isPaper ? "neither imports nor extends" : "does not import"}`,
      label: "out of scope",
      notes: [
        isPaper
          ? "each module that is named has to be declared, since that loads it and gives it a place in the validity order"
          : "a module is checked against its scope alone: itself, and what it imports directly or through other modules",
      ],
      help: remedy(module, form, home, context.match("import_would_close_cycle", module, home).length > 0),
    };
  },
  ["import_would_close_cycle"],
);
