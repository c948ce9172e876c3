// Measures how much of the JML in some folders ownlint reads. docs/jml.md explains the figures.
//
//   tsx bench/jml-coverage.ts [--list] FOLDER…

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { lowerJava } from "../src/frontends/java/lower.ts";
import { attachJml } from "../src/frontends/jml/attach.ts";
import { findRuns } from "../src/frontends/jml/comments.ts";
import { phraseTypeOf } from "../src/frontends/jml/parse.ts";
import { parserFor } from "../src/frontends/syntax/parsers.ts";
import { type Span, walk } from "../src/program/model/index.ts";

const overlaps = (a: Span) => (b: Span) => a.start < b.end && b.start < a.end;

async function measure(folder: string, list: boolean) {
  const parser = await parserFor("jml");
  const counts = { files: 0, "not Java": 0, comments: 0, parsed: 0, "fully modelled": 0 };
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".java"));
  for (const path of names.sort().map((name) => join(folder, name))) {
    const text = readFileSync(path, "utf8");
    const { unit, annotationComments } = await lowerJava(path, text);
    counts.files++;
    if (unit.problems.length > 0) counts["not Java"]++;
    unit.problems = [];
    await attachJml(unit, text, annotationComments);
    const skipped: Span[] = [];
    for (const module of unit.modules) walk(module, (node) => node.kind === "skipped" && skipped.push(node));
    const runs = findRuns(text, annotationComments, (word) => phraseTypeOf(parser, word) !== undefined);
    for (const comment of runs.flatMap((run) => run.comments)) {
      counts.comments++;
      if (unit.problems.some(overlaps(comment))) continue;
      counts.parsed++;
      if (!skipped.some(overlaps(comment))) counts["fully modelled"]++;
    }
    for (const { start, end, message } of list ? unit.problems : []) {
      const excerpt = text.slice(start, end).replace(/\s+/g, " ").slice(0, 160);
      console.log(`${path}:${text.slice(0, start).split("\n").length}: ${message}: ${excerpt}`);
    }
  }
  const share = (count: number) => `${count} (${((100 * count) / counts.comments).toFixed(1)}%)`;
  return { folder, ...counts, parsed: share(counts.parsed), "fully modelled": share(counts["fully modelled"]) };
}

const { values, positionals } = parseArgs({ options: { list: { type: "boolean" } }, allowPositionals: true });
if (positionals.length === 0) {
  console.error("usage: tsx bench/jml-coverage.ts [--list] FOLDER…");
  process.exit(2);
}
const rows = [];
for (const folder of positionals) rows.push(await measure(folder, values.list ?? false));
console.table(rows);
