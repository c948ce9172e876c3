// Profiles rules/ on a folder that `ownlint facts` wrote: npx tsx bench/rules.ts FACTS [ROWS]
// The last line is JSON, with the time from reading the files to having every output relation.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Database, RelationSchema } from "../src/datalog/api.ts";
import { compile } from "../src/datalog/compile.ts";

function readFacts(text: string, { name, columns }: RelationSchema, database: Database): Int32Array {
  const cells: number[] = [];
  for (let start = 0; start < text.length; ) {
    for (let column = 0; column < columns.length; column++) {
      const end = text.indexOf(column === columns.length - 1 ? "\n" : "\t", start);
      if (end < 0) throw new Error(`${name}.facts does not have the columns that rules/ declares`);
      const cell = text.slice(start, end);
      cells.push(columns[column]!.base === "symbol" ? database.intern(cell) : Number(cell));
      start = end + 1;
    }
  }
  return Int32Array.from(cells);
}

function cpuSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const [folder, rows = "20"] = process.argv.slice(2);
if (folder === undefined) throw new Error("give the folder of the .facts files");
const program = compile("rules/ownlint.dl", (path) => readFileSync(path, "utf8"));
const relations = [...program.relations.values()];
const database = program.createDatabase();

const [started, cpuAtStart] = [performance.now(), cpuSeconds()];
for (const relation of relations.filter(({ input }) => input)) {
  const text = readFileSync(join(folder, `${relation.name}.facts`), "utf8");
  database.load(relation.name, readFacts(text, relation, database));
}
const cpuAfterReading = cpuSeconds();
const outputTuples = relations
  .filter(({ output }) => output)
  .reduce((sum, { name }) => sum + database.rows(name).length, 0);
const times = {
  seconds: (performance.now() - started) / 1000,
  cpuReading: cpuAfterReading - cpuAtStart,
  cpuEvaluating: cpuSeconds() - cpuAfterReading,
};

const statistics = database.statistics();
const rules = statistics.flatMap(({ relation, rules }) => rules.map((rule) => ({ relation, ...rule })));
rules.sort((left, right) => right.milliseconds - left.milliseconds);
for (const { milliseconds, tuples, runs, file, line, relation, order } of rules.slice(0, Number(rows))) {
  const figures = `${milliseconds.toFixed(0).padStart(6)} ms ${String(tuples).padStart(8)} tuples ${String(runs).padStart(4)} runs`;
  console.log(`${figures}  ${file}:${line}  ${relation} :- ${order.join(", ")}`);
}
const total = (figure: "tuples" | "bytes") => statistics.reduce((sum, entry) => sum + entry[figure], 0);
console.log(
  JSON.stringify({ ...times, rulesRun: rules.length, tuples: total("tuples"), bytes: total("bytes"), outputTuples }),
);
