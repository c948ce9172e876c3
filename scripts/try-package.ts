// Installs ownlint outside the checkout, from `npm pack` and from a git URL, and runs it with no compiler to hand.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const BUILD_TOOLS = ["make", "cc", "c++", "gcc", "g++", "clang", "python", "python3", "cargo"];
const CLIENT = `import { check, graph, verify } from "ownlint";
const paths = ["program"];
const files: number = (await check({ paths })).summary.files;
const proved = (await verify({ paths })).methods.filter((method) => method.status === "proved").length;
const drawing: string = await graph({ paths, format: "dot" });
console.log(\`\${files} files, \${proved} proved, \${drawing.includes("Counter") ? "drawn" : "not drawn"}\`);
`;
const PROGRAM = {
  "Counter.java":
    "class Counter {\n  private /*@ rep @*/ int[] cells = new /*@ rep @*/ int[1];\n  //@ ensures \\result == 1;\n  int one() { return 1; }\n}\n",
  "clock.mojave": "module CLOCK { int ticks; invariant CLOCK.ticks >= 0; }\n",
};

const scratch = mkdtempSync(join(tmpdir(), "ownlint-package-"));
const env = {
  ...process.env,
  PATH: join(scratch, "bin") + delimiter + process.env.PATH,
  OWNLINT_CACHE_DIR: join(scratch, "cache"),
};

function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function expectOutput(output: string, expected: RegExp): void {
  if (!expected.test(output)) throw new Error(`expected ${expected}, but got:\n${output}`);
}

function tryInstall(name: string, source: string): void {
  const folder = join(scratch, name);
  mkdirSync(join(folder, "program"), { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(folder, "client.ts"), CLIENT);
  for (const [file, text] of Object.entries(PROGRAM)) writeFileSync(join(folder, "program", file), text);
  run(folder, "npm", "install", "--prefer-offline", source);

  const ownlint = (...args: string[]): string => run(folder, join(folder, "node_modules/.bin/ownlint"), ...args);
  expectOutput(ownlint("check", "program"), /no findings in 2 files/);
  expectOutput(ownlint("graph", "--format", "svg", "program"), /<svg[\s\S]*Counter/);
  expectOutput(ownlint("verify", "--format", "json", "program"), /"status": "proved"/);
  expectOutput(ownlint("explain", "order/cycle"), /What it reports/);
  run(folder, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "--target", "es2022", "client.ts");
  expectOutput(run(folder, process.execPath, "client.js"), /^2 files, [1-9]\d* proved, drawn/);
  console.log(`installed from ${name}: check, graph, verify, explain and the API work`);
}

try {
  mkdirSync(join(scratch, "bin"));
  for (const tool of BUILD_TOOLS) {
    writeFileSync(join(scratch, "bin", tool), `#!/bin/sh\necho "the install ran ${tool}" >&2\nexit 1\n`, {
      mode: 0o755,
    });
  }
  run(".", "npm", "pack", "--silent", "--pack-destination", scratch);
  tryInstall("tarball", join(scratch, readdirSync(scratch).find((name) => name.endsWith(".tgz"))!));
  tryInstall("git", `git+${pathToFileURL(resolve(".")).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
