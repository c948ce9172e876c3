// Generates the parsers of tree-sitter-mojave/ and compiles them to WebAssembly.
//
//   tsx scripts/grammars.ts [NAME…]           rewrites the generated files
//   tsx scripts/grammars.ts --check [NAME…]   fails when one is stale or a corpus test fails

import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

const PACKAGE = join(import.meta.dirname, "../tree-sitter-mojave");

const INSTALLED_BY: Record<string, string> = {
  "tree-sitter": "cargo install --locked tree-sitter-cli@0.25.10",
  "clang-16": "apt-get install clang-16 wasi-libc",
  "wasm-ld-16": "apt-get install lld-16",
};

function run(folder: string, program: string, ...parameters: string[]): void {
  const { error, status, stdout, stderr } = spawnSync(program, parameters, { cwd: folder, encoding: "utf8" });
  if (error) throw new Error(`cannot run ${program} (${error.message}); install it with: ${INSTALLED_BY[program]}`);
  if (status !== 0) throw new Error(`${program} ${parameters[0]} failed:\n${stdout}${stderr}`);
}

/** Builds in `folder` and returns the paths of the generated files, relative to it. */
function build(folder: string, name: string): string[] {
  run(folder, "tree-sitter", "generate");
  // `tree-sitter build --wasm` would download a toolchain; Debian's makes the same kind of side module.
  const target = ["--target=wasm32-unknown-emscripten", "-D__wasi__", "-isystem", "/usr/include/wasm32-wasi"];
  const flags = ["-fPIC", "-Os", "-nostdlib", "-fvisibility=hidden", "-Isrc"];
  const units = ["parser", "scanner"].filter((unit) => existsSync(join(folder, `src/${unit}.c`)));
  run(folder, "clang-16", "-c", ...target, ...flags, ...units.map((unit) => `src/${unit}.c`));
  const wasm = `tree-sitter-${name}.wasm`;
  const linking = ["--experimental-pic", "-shared", "--no-entry", "--allow-undefined", "--strip-all"];
  const objects = units.map((unit) => `${unit}.o`);
  run(folder, "wasm-ld-16", ...linking, `--export=tree_sitter_${name}`, ...objects, "-o", wasm);
  const sources = readdirSync(join(folder, "src"), { recursive: true, encoding: "utf8" }).map((file) => `src/${file}`);
  return [wasm, ...sources.filter((file) => statSync(join(folder, file)).isFile())];
}

const sameBytes = (built: string, kept: string) => existsSync(kept) && readFileSync(built).equals(readFileSync(kept));

/** Works on a copy, so that a failed build leaves the committed files as they were. */
function processGrammar(name: string, onlyCheck: boolean): void {
  const scratch = mkdtempSync(join(tmpdir(), "grammar-"));
  try {
    cpSync(PACKAGE, scratch, { recursive: true });
    const [copy, original] = [join(scratch, name), join(PACKAGE, name)];
    const stale = build(copy, name).filter((file) => !sameBytes(join(copy, file), join(original, file)));
    if (!onlyCheck) for (const file of stale) cpSync(join(copy, file), join(original, file));
    else if (stale.length > 0) throw new Error(`${name}: stale ${stale.join(", ")}; run scripts/grammars.ts`);
    else run(copy, "tree-sitter", "test");
    console.log(`${name}: ${stale.length > 0 ? `wrote ${stale.join(", ")}` : "up to date"}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

try {
  const { values, positionals } = parseArgs({ options: { check: { type: "boolean" } }, allowPositionals: true });
  const known = readdirSync(PACKAGE).filter((name) => existsSync(join(PACKAGE, name, "grammar.js")));
  for (const name of positionals.length > 0 ? positionals : known) {
    if (!known.includes(name)) throw new Error(`no grammar "${name}"; there are: ${known.join(", ")}`);
    processGrammar(name, values.check ?? false);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
