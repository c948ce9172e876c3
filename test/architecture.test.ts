// The layering that docs/architecture.md describes. Imports of types count too.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";

/** What each folder of src/ may import besides support/. A folder names only those above it. */
const MAY_IMPORT = {
  support: [],
  datalog: [],
  program: [],
  frontends: ["program"],
  interpreter: ["program"],
  workspace: ["program"],
  facts: ["datalog", "program", "workspace"],
  findings: ["datalog", "program", "workspace", "facts"],
  explain: ["datalog", "findings"],
  custom: ["datalog", "findings", "explain"],
  verify: ["datalog", "program", "facts", "findings"],
  analysis: ["datalog", "program", "frontends", "workspace", "facts", "findings", "custom"],
  infer: ["datalog", "program", "workspace", "findings", "analysis"],
  graph: ["findings", "analysis"],
  report: ["findings", "explain", "analysis", "graph"],
  jobs: [
    "datalog",
    "interpreter",
    "workspace",
    "findings",
    "explain",
    "custom",
    "verify",
    "analysis",
    "infer",
    "graph",
    "report",
  ],
  api: ["findings", "jobs"],
  cli: ["workspace", "findings", "analysis", "infer", "graph", "jobs"],
};

/** The only places that may import these modules. */
const CONFINED = {
  "web-tree-sitter": ["frontends/"],
  "z3-solver": ["verify/solver/"],
  commander: ["cli/"],
  "node:child_process": ["datalog/souffle.ts"],
  // Outside workspace/, these read ownlint's own files or use a temporary folder.
  "node:fs": ["workspace/", "support/package-files.ts", "frontends/syntax/parsers.ts", "datalog/souffle.ts"],
};

const imports = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"))
  .flatMap((file) =>
    [...readFileSync(`src/${file}`, "utf8").matchAll(/(?:from |import\(|^import )"([^"]+)"/gm)].map(([, name]) => ({
      file,
      target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : name,
      isInternal: name.startsWith("."),
    })),
  );

const folderOf = (path) => path.split("/")[0];

it("lists every folder, in an order with no cycle", () => {
  const folders = Object.keys(MAY_IMPORT);
  expect(readdirSync("src").sort()).toEqual(folders.toSorted());
  for (const [index, folder] of folders.entries())
    expect(folders.slice(0, index)).toEqual(expect.arrayContaining(MAY_IMPORT[folder]));
});

it("has imports that run one way", () => {
  const allowed = ({ file, target }) =>
    [folderOf(file), "support", ...MAY_IMPORT[folderOf(file)]].includes(folderOf(target));
  expect(imports.length).toBeGreaterThan(500);
  expect(imports.filter((edge) => edge.isInternal && !allowed(edge))).toEqual([]);
});

it("keeps syntax trees, the solver and the file system where they belong", () => {
  const strays = imports.filter(({ file, target }) => CONFINED[target]?.every((place) => !file.startsWith(place)));
  expect(strays).toEqual([]);
});
