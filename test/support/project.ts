import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

export const CLI = resolve("dist/cli.js");

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A new folder with these files and, where one is given, this configuration. */
export function project(files, configuration?) {
  const folder = mkdtempSync(join(process.env.OWNLINT_TEST_SCRATCH, "project-"));
  writeFiles(folder, files);
  if (configuration) writeFiles(folder, { "ownlint.config.json": JSON.stringify({ version: 1, ...configuration }) });
  return folder;
}

/** Runs the built command line. */
export function ownlint(cwd, args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, NO_COLOR: "1", ...env },
  });
  return { status, stdout, stderr };
}

export function isOnPath(program, ...args) {
  return spawnSync(program, args, { stdio: "ignore" }).error === undefined;
}
