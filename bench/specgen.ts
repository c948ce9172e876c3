// npx tsx bench/specgen.ts FOLDER [PROGRAM…]: verifies each program of SpecGenBench's `oracle` folder by itself, with
// a cold start and no cache. Where cvc5 is on PATH, it gets every script of a proved method as a second opinion.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { Results } from "../src/findings/formats/json.ts";
import { newFolder, ownlint } from "./measure.ts";

const CVC5_MILLISECONDS = 2000;

const [folder, ...chosen] = process.argv.slice(2);
if (folder === undefined || !existsSync(folder)) {
  console.error("usage: npx tsx bench/specgen.ts FOLDER [PROGRAM…]");
  process.exit(2);
}

const secondOpinions = new Map<string, number>();

function askCvc5(scripts: string): void {
  for (const script of readdirSync(scripts).map((name) => join(scripts, name))) {
    const { error, stdout } = spawnSync("cvc5", [`--tlimit-per=${CVC5_MILLISECONDS}`, script], { encoding: "utf8" });
    if (error) return;
    const answer = /^(unsat|sat|unknown)$/m.exec(stdout)?.[0] ?? "error";
    if (answer === "sat" || answer === "error") console.log(`cvc5 on ${script}: ${stdout.trim()}`);
    secondOpinions.set(answer, (secondOpinions.get(answer) ?? 0) + 1);
  }
}

function verify(program: string): { seconds: number; outcome: "proved" | "proved with a warning" | "not proved" } {
  const scripts = newFolder("smt");
  const options = ["--code-math", "bigint", "--select", "verify,source", "--no-cache", "--format", "json"];
  const { seconds, stdout } = ownlint(["verify", ...options, "--emit-smt", scripts], join(folder!, program), 1);
  const { findings, methods = [] } = JSON.parse(stdout) as Results;
  const proved = methods.length > 0 && methods.every(({ status }) => status === "proved");
  const outcome = !proved ? "not proved" : findings.length > 0 ? "proved with a warning" : "proved";
  const rules = [...new Set(findings.map(({ rule }) => rule))].join(", ");
  console.log(`| ${program} | ${outcome} | ${seconds.toFixed(2)} s | ${rules} |`);
  if (proved) askCvc5(scripts);
  return { seconds, outcome };
}

console.log("| program | result | time | findings |\n| --- | --- | --- | --- |");
const runs = (chosen.length > 0 ? chosen : readdirSync(folder).sort()).map(verify);
const count = (outcome: string) => runs.filter((run) => run.outcome === outcome).length;
const median = runs.map(({ seconds }) => seconds).sort((left, right) => left - right)[runs.length >> 1]!;
console.log(`\n${count("proved")} of ${runs.length} proved, and ${count("proved with a warning")} more with a warning`);
console.log(`median time ${median.toFixed(2)} s`);
if (secondOpinions.size > 0)
  console.log(`cvc5: ${[...secondOpinions].map(([answer, n]) => `${n} ${answer}`).join(", ")}`);
