import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { javac, javaFiles, jdkSource, lineCount } from "../java-sources.ts";
import {
  type Measurement,
  measure,
  median,
  medians,
  newFolder,
  once,
  ownlint,
  type Row,
  requireProgram,
} from "../measure.ts";

const RUNS = 3;

const base = (): string => join(jdkSource(), "java.base");

/** A run that left a file out did less work than its peer. */
function checkAll(folder: string, options: string[]): Measurement {
  const run = ownlint(["check", "--format", "json", ...options], folder);
  const { files, incompleteFiles } = JSON.parse(run.stdout).summary;
  if (files !== javaFiles(folder).length || incompleteFiles > 0)
    throw new Error(`not every file of ${folder} was read`);
  return run;
}

const cold = once(() =>
  medians(
    RUNS,
    () => checkAll(base(), ["--no-cache"]),
    () => javac(base(), javaFiles(base()), ["--patch-module", "java.base=."]),
  ),
);
const coldCheck = (): Measurement => cold().ours;
const compilation = (): Measurement => cold().peer;

export function javaBase(): Row[] {
  return [
    {
      work: "java.base, no cache",
      ours: coldCheck(),
      peer: "javac",
      peerSeconds: compilation().seconds,
      target: 0.3,
      targetGigabytes: 1.5,
    },
  ];
}

export function afterEdit(): Row[] {
  const file = join(base(), "java/util/ArrayList.java");
  const original = readFileSync(file, "utf8");
  const edits: [string, (serial: number) => string][] = [
    ["a method's body", (serial) => original.replace("return size == 0;", `return size + ${serial} == ${serial};`)],
    [
      "a new method",
      (serial) => original.replace(/}\s*$/, `int sizePlus${serial}() { return size + ${serial}; }\n}\n`),
    ],
  ];
  let serial = 0;
  checkAll(base(), []);
  const rows = edits.map(([kind, edit]) => {
    const ours = median(RUNS, () => {
      const edited = edit(++serial);
      if (edited === original) throw new Error(`the edit of ${kind} does not apply to this JDK`);
      writeFileSync(file, edited);
      return checkAll(base(), []);
    });
    writeFileSync(file, original);
    return {
      work: `java.base, after one edit: ${kind}`,
      ours,
      peer: "javac",
      peerSeconds: compilation().seconds,
      target: 0.1,
    };
  });
  return rows;
}

export function wholeJdk(): Row[] {
  const lines = lineCount(jdkSource());
  const peerSeconds = (coldCheck().seconds * lines) / lineCount(base());
  const work = `the whole JDK, ${(lines / 1e6).toFixed(2)} M lines`;
  return [
    {
      work,
      ours: checkAll(jdkSource(), ["--no-cache"]),
      peer: "java.base, line for line",
      peerSeconds,
      target: 1.3,
      targetGigabytes: 4,
    },
  ];
}

export function report(): Row[] {
  const file = join(newFolder("report"), "report.html");
  const ours = median(RUNS, () => ownlint(["report", "--no-cache", "-o", file], base()));
  const megabytes = (readFileSync(file).length / 1e6).toFixed(1);
  return [
    {
      work: `report on java.base, ${megabytes} MB`,
      ours,
      peer: "check",
      peerSeconds: coldCheck().seconds,
      target: 1.5,
    },
  ];
}

/** Both engines read the same files and compute every output relation, on one thread. */
export function engines(): Row[] {
  requireProgram("souffle");
  const facts = newFolder("facts");
  ownlint(["facts", "--no-cache", "-o", facts], base());
  const ours = measure([process.execPath, "--import", "tsx", "bench/rules.ts", facts, "0"], ".");
  const peer = measure(["souffle", "-w", "-F", facts, "-D", newFolder("output"), "rules/ownlint.dl"], ".");
  return [
    {
      work: "rules/ on the facts of java.base",
      ours,
      peer: "Soufflé's interpreter",
      peerSeconds: peer.seconds,
      target: 1,
    },
  ];
}
