import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Measurement, measure, newFolder, once, requireProgram, Skipped } from "./measure.ts";

const SOURCE_ZIP = process.env.JDK_SOURCE_ZIP ?? "/usr/lib/jvm/openjdk-17/lib/src.zip";

/** A copy of the JDK's source, one folder for each module. */
export const jdkSource = once(() => {
  if (!existsSync(SOURCE_ZIP)) throw new Skipped("install openjdk-17-source, or set JDK_SOURCE_ZIP");
  requireProgram("jar");
  const folder = newFolder("jdk");
  measure(["jar", "xf", SOURCE_ZIP], folder);
  return folder;
});

export function javaFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".java"))
    .sort();
}

export function lineCount(folder: string): number {
  return javaFiles(folder).reduce(
    (sum, path) => sum + readFileSync(join(folder, path), "latin1").split("\n").length - 1,
    0,
  );
}

export function javac(
  folder: string,
  files: string[],
  options: string[] = [],
  classes = newFolder("classes"),
): Measurement {
  requireProgram("javac");
  const list = join(newFolder("arguments"), "files");
  writeFileSync(list, files.map((file) => JSON.stringify(file)).join("\n"));
  return measure(
    ["javac", "-nowarn", "-proc:none", "-encoding", "UTF-8", "-d", classes, ...options, `@${list}`],
    folder,
  );
}
