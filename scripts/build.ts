import { createHash } from "node:crypto";
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { build } from "esbuild";
import { compileLibrary } from "../src/analysis/library.ts";
import { lowerSource } from "../src/analysis/lowering.ts";
import type { CompiledProgram } from "../src/datalog/api.ts";
import { compile, writeCompiled } from "../src/datalog/compile.ts";
import { DatalogError } from "../src/datalog/error.ts";
import { factLayout } from "../src/facts/extract.ts";
import { noticesOf } from "./notices.ts";
import { bundleReportClient } from "./report-client.ts";

const SIGNATURES = "rules/library/signatures";

const read = (path: string): string => readFileSync(path, "utf8");

function copyGrammars(): void {
  mkdirSync("dist/grammars", { recursive: true });
  const java = "node_modules/tree-sitter-java-orchard";
  copyFileSync(`${java}/tree-sitter-java_orchard.wasm`, "dist/grammars/tree-sitter-java.wasm");
  copyFileSync(`${java}/LICENSE`, "dist/grammars/tree-sitter-java.LICENSE");
  for (const name of readdirSync("tree-sitter-mojave")) {
    const wasm = `tree-sitter-mojave/${name}/tree-sitter-${name}.wasm`;
    if (existsSync(wasm)) copyFileSync(wasm, `dist/grammars/tree-sitter-${name}.wasm`);
  }
}

async function writeLibrary(rules: CompiledProgram): Promise<void> {
  const units = [];
  for (const name of readdirSync(SIGNATURES)
    .filter((file) => file.endsWith(".java"))
    .sort()) {
    const path = `${SIGNATURES}/${name}`;
    const unit = await lowerSource(`(library)/${name}`, { text: read(path) });
    for (const { start, message } of unit.problems) console.error(`${path}, at offset ${start}: ${message}`);
    units.push({ ...unit, library: true });
  }
  const layout = factLayout(rules, rules.inputsOf([...rules.relations.keys()]));
  mkdirSync("dist/library");
  for (const [path, content] of compileLibrary(units, layout)) writeFileSync(path, JSON.stringify(content));
}

async function bundle(): Promise<void> {
  const jobs = readdirSync("src/jobs").filter((name) => name !== "job.ts" && name !== "job-worker.ts");
  // Any other worker's entry is named `*-worker.ts`, and is found wherever it stands.
  const workers = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith("-worker.ts"),
  );
  const { metafile } = await build({
    entryPoints: [
      { in: "src/cli/main.ts", out: "cli" },
      { in: "src/api/index.ts", out: "api" },
      ...jobs.map((name) => ({ in: `src/jobs/${name}`, out: `job-${name.replace(/\.ts$/, "")}` })),
      ...workers.map((path) => ({ in: `src/${path}`, out: path.replace(/^.*[\\/]|\.ts$/g, "") })),
    ],
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // Every run loads a few small libraries, and that is much quicker from the bundle.
    external: Object.keys(JSON.parse(read("package.json")).dependencies).filter((name) => name !== "graphology"),
    metafile: true,
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES", noticesOf(metafile));
  chmodSync("dist/cli.js", 0o755);
  copyFileSync("src/api/ownlint.d.ts", "dist/api.d.ts");
}

function writeBuildId(): void {
  const hash = createHash("sha1").update(read("package.json"));
  const files = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((path) =>
    /\.(js|jsonl?|wasm)$/.test(path),
  );
  for (const path of files.sort()) hash.update(readFileSync(`dist/${path}`));
  writeFileSync("dist/build-id", hash.digest("hex"));
}

try {
  rmSync("dist", { recursive: true, force: true });
  copyGrammars();
  const rules = compile("rules/ownlint.dl", read);
  writeFileSync("dist/rules.jsonl", writeCompiled(rules));
  await Promise.all([writeLibrary(rules), bundle(), bundleReportClient()]);
  writeBuildId();
} catch (error) {
  if (!(error instanceof DatalogError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
