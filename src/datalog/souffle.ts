// Runs the same rules on a real Soufflé, as a check on our engine and for those who prefer it.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { UserError } from "../support/user-error.ts";
import type { CompiledProgram, Database, Relations, Tuple, Value } from "./api.ts";
import type { Stratum } from "./ir.ts";
import { loadCompiled } from "./load.ts";

export interface FactFile {
  /** Such as `field.facts`. */
  name: string;
  /** The text in pieces, since a whole relation may not fit in one string. */
  chunks: Iterable<string>;
}

const CHUNK_LENGTH = 1 << 20;
/** Soufflé's fact files have no escapes, so what a cell cannot hold is written as U+241B and four hex digits. */
const UNWRITABLE = /[\p{Cc}\p{Surrogate}\u241b]/gu;
const ESCAPED = /\u241b([\da-f]{4})/g;

/** A file for every input relation, as `souffle -F` wants even the empty ones. */
export function factFiles(program: CompiledProgram, database: Database): FactFile[] {
  return [...program.relations.values()]
    .filter(({ input }) => input)
    .map(({ name }) => ({ name: `${name}.facts`, chunks: chunksOf(database.loaded(name)) }));
}

function* chunksOf(tuples: Iterable<Tuple>): Iterable<string> {
  let chunk = "";
  for (const tuple of tuples) {
    chunk += `${tuple.length === 0 ? "()" : tuple.map(writeCell).join("\t")}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

function writeCell(value: Value): Value {
  if (typeof value === "number") return value;
  return value.replace(UNWRITABLE, (character) => `\u241b${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/**
 * Evaluates the rules at `entryPath`, and those that `program` was extended with, on what was loaded into `database`.
 * Only the `wanted` relations can be read from the result.
 */
export function runSouffle(
  program: CompiledProgram,
  entryPath: string,
  database: Database,
  wanted: Iterable<string>,
): Relations {
  const outputs = [...new Set(wanted)];
  const folder = mkdtempSync(join(tmpdir(), "ownlint-souffle-"));
  try {
    for (const { name, chunks } of factFiles(program, database)) {
      for (const chunk of chunks) appendFileSync(join(folder, name), chunk);
    }
    writeFileSync(join(folder, "main.dl"), wrapper(program, entryPath, outputs));
    execute(folder);
    return readOutputs(program, outputs, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function wrapper({ data }: CompiledProgram, entryPath: string, outputs: string[]): string {
  const include = (path: string) => {
    if (/["\n\r]/.test(resolve(path))) throw new UserError(`Soufflé cannot include ${JSON.stringify(resolve(path))}`);
    return `#include "${resolve(path)}"`;
  };
  return [
    include(entryPath),
    ...data.extensions.map(
      ({ namespace, entry }) =>
        `.comp ${namespace}_rules {\n${include(entry)}\n}\n.init ${namespace} = ${namespace}_rules`,
    ),
    ...outputs.map((relation, index) => `.output ${relation}(filename="${index}.out", rfc4180=true)`),
    "",
  ].join("\n");
}

function execute(folder: string): void {
  const { error, status, signal, stderr } = spawnSync("souffle", ["--no-warn", "-F", ".", "-D", ".", "main.dl"], {
    cwd: folder,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (error && "code" in error && error.code === "ENOENT") {
    throw new UserError("there is no `souffle` on PATH; install Soufflé, or leave out `--engine souffle`");
  }
  if (error) throw new UserError(`cannot run \`souffle\`: ${error.message}`);
  if (status !== 0) throw new UserError(`\`souffle\` failed with ${signal ?? `status ${status}`}:\n${stderr.trim()}`);
}

/** The results become the inputs of a program without rules, which gives them the same indexes. */
function readOutputs(program: CompiledProgram, outputs: string[], folder: string): Relations {
  const results = loadCompiled({
    types: [],
    relations: outputs.map((name, stratum) => ({
      ...program.relations.get(name)!,
      input: true,
      stratum,
      dependencies: [],
    })),
    strata: outputs.map((name) => JSON.stringify({ relations: [name], facts: [], rules: [] } satisfies Stratum)),
    extensions: [],
  }).createDatabase();
  for (const [index, name] of outputs.entries()) {
    results.load(name, readCells(readFileSync(join(folder, `${index}.out`), "utf8"), results));
  }
  return results;
}

/** Symbols are quoted, with `\""` for a quote. A relation without columns is `()` where it holds. */
function readCells(text: string, database: Database): Int32Array {
  const cells = [];
  for (const [cell, symbol] of text.matchAll(/"((?:\\""|[^"])*)"|-?\d+|\(\)/g)) {
    if (symbol === undefined) cells.push(Number(cell));
    else cells.push(database.intern(symbol.replaceAll('\\""', '"').replace(ESCAPED, unescapeCharacter)));
  }
  return Int32Array.from(cells);
}

function unescapeCharacter(_: string, digits: string): string {
  return String.fromCharCode(Number.parseInt(digits, 16));
}
