// npm run bench [-- SUITE…]: times ownlint beside its peers, in one run. docs/performance.md describes each row.
import { availableParallelism } from "node:os";
import { type Row, Skipped } from "./measure.ts";
import { scaling } from "./suites/growth.ts";
import { guava } from "./suites/guava.ts";
import { afterEdit, engines, javaBase, report, wholeJdk } from "./suites/jdk.ts";
import { smallFile } from "./suites/small.ts";

const SUITES = new Map<string, () => Row[]>([
  ["base", javaBase],
  ["edit", afterEdit],
  ["small", smallFile],
  ["jdk", wholeJdk],
  ["report", report],
  ["engines", engines],
  ["growth", scaling],
  ["guava", guava],
]);

function format({ work, ours, peer, peerSeconds, target, targetGigabytes }: Row): string {
  const ratio = ours.seconds / peerSeconds;
  const targets = [target, targetGigabytes && `${targetGigabytes} GB`].filter(Boolean).join(", ");
  const missed = ratio > (target ?? ratio) || (ours.gigabytes ?? 0) > (targetGigabytes ?? Number.POSITIVE_INFINITY);
  const memory = ours.gigabytes === undefined ? "not measured" : `${ours.gigabytes.toFixed(2)} GB`;
  const cells = [
    work,
    `${ours.seconds.toFixed(2)} s`,
    memory,
    `${peer}: ${peerSeconds.toFixed(2)} s`,
    ratio.toFixed(3),
    targets + (missed ? " (missed)" : ""),
  ];
  return `| ${cells.join(" | ")} |`;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : [...SUITES.keys()];
const unknown = names.find((name) => !SUITES.has(name));
if (unknown !== undefined) {
  console.error(`there is no suite "${unknown}"; the suites are ${[...SUITES.keys()].join(", ")}`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${availableParallelism()} cores\n`);
console.log("| work | ownlint | memory | peer | ratio | target |\n| --- | --- | --- | --- | --- | --- |");
for (const name of names) {
  try {
    for (const row of SUITES.get(name)!()) console.log(format(row));
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    console.log(`| ${name} | skipped: ${error.message} | | | | |`);
  }
}
