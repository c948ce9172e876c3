import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const GNU_TIME = "/usr/bin/time";

export const scratch = mkdtempSync(join(tmpdir(), "ownlint-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export interface Measurement {
  seconds: number;
  /** Peak resident memory, where GNU time is installed. */
  gigabytes?: number;
  stdout: string;
}

export interface Row {
  work: string;
  ours: Measurement;
  peer: string;
  peerSeconds: number;
  /** The most that ours may take, as a share of the peer's time. */
  target?: number;
  targetGigabytes?: number;
}

/** A suite throws this where its peer or its input is not installed. */
export class Skipped extends Error {}

export function requireProgram(program: string): void {
  if (spawnSync(program, ["--version"], { stdio: "ignore" }).error) throw new Skipped(`${program} is not on PATH`);
}

export function newFolder(name: string): string {
  return mkdtempSync(join(scratch, `${name}-`));
}

/** A run that ends with a status above `worstStatus` measured nothing, and stops the benchmark. */
export function measure(command: string[], cwd: string, worstStatus = 0): Measurement {
  const memoryFile = join(scratch, "memory");
  const [program, ...args] = existsSync(GNU_TIME)
    ? [GNU_TIME, "-q", "-f", "%M", "-o", memoryFile, ...command]
    : command;
  const env = { ...process.env, OWNLINT_CACHE_DIR: join(scratch, "cache") };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program!, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 30 });
  const seconds = (performance.now() - start) / 1000;
  if (status === null || status > worstStatus)
    throw new Error(`${command.join(" ")} ended with ${status}:\n${stderr.slice(-2000)}`);
  const gigabytes = program === GNU_TIME ? (Number(readFileSync(memoryFile, "utf8")) * 1024) / 1e9 : undefined;
  return { seconds, gigabytes, stdout };
}

const middleOf = (runs: Measurement[]): Measurement =>
  runs.toSorted((left, right) => left.seconds - right.seconds)[runs.length >> 1]!;

export function median(runs: number, run: () => Measurement): Measurement {
  return middleOf(Array.from({ length: runs }, run));
}

/** The two take turns, so that a slow spell of the machine hits both. */
export function medians(runs: number, ours: () => Measurement, peer: () => Measurement) {
  const turns = Array.from({ length: runs }, () => ({ ours: ours(), peer: peer() }));
  return { ours: middleOf(turns.map((turn) => turn.ours)), peer: middleOf(turns.map((turn) => turn.peer)) };
}

export function ownlint(args: string[], cwd: string, worstStatus = 0): Measurement {
  return measure([process.execPath, resolve("dist/cli.js"), ...args], cwd, worstStatus);
}

export function once<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}
