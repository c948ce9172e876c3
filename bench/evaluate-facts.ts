// Evaluates the built-in rules on a folder that `ownlint facts` wrote, as `souffle -F` does.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { builtInRules } from "../src/analysis/rule-set.ts";

const { program } = await builtInRules();
const database = program.createDatabase();
for (const { name, columns, input } of program.relations.values()) {
  if (!input) continue;
  const values = readFileSync(join(process.argv[2]!, `${name}.facts`), "utf8")
    .split(/[\t\n]/)
    .slice(0, -1);
  const cell = (value: string, index: number) =>
    columns[index % columns.length]?.base === "symbol" ? database.intern(value) : Number(value);
  database.load(name, new Int32Array(values.map(cell)));
}
for (const { name, output } of program.relations.values()) {
  if (output) for (const row of database.rows(name)) console.log(`${name}\t${row.join("\t")}`);
}
