import { createHash } from "node:crypto";
import { readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { readPackageFile } from "../support/package-files.ts";
import { writeAtomically } from "./files.ts";

const CHECKSUM_BYTES = 20;
const KEPT_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;
const KEPT_PACKS = 200;
const PACK_FILE = /^\.?[0-9a-f]{40}\.pack(\.[0-9a-f]+\.tmp)?$/;

export function cacheFolder(): string {
  const { OWNLINT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return OWNLINT_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "ownlint");
}

/** A hash of everything that the build put into dist/, so that no other build's results are used. */
function toolVersion(): string {
  return readPackageFile("dist/build-id");
}

/**
 * One file that holds one value. It is replaced whole, and its checksum covers the tool's version, so a pack that is
 * stale, corrupt or written by a concurrent run is a miss or a whole value. Failing to write it is no error.
 */
export class CachePack<Value> {
  private readonly name: string;

  constructor(identity: readonly unknown[]) {
    this.name = `${createHash("sha1").update(JSON.stringify(identity)).digest("hex")}.pack`;
  }

  read(): Value | undefined {
    try {
      const bytes = readFileSync(join(cacheFolder(), this.name));
      const body = bytes.subarray(CHECKSUM_BYTES);
      return this.checksum(body).equals(bytes.subarray(0, CHECKSUM_BYTES)) ? deserialize(body) : undefined;
    } catch {
      return undefined;
    }
  }

  write(value: Value): void {
    try {
      const body = serialize(value);
      writeAtomically(cacheFolder(), this.name, Buffer.concat([this.checksum(body), body]));
      removeOldPacks();
    } catch {
      // The next run does the work again.
    }
  }

  private checksum(body: Uint8Array): Buffer {
    return createHash("sha1").update(toolVersion()).update(this.name).update(body).digest();
  }
}

function removeOldPacks(): void {
  const folder = cacheFolder();
  const newestFirst = readdirSync(folder)
    .filter((name) => PACK_FILE.test(name))
    .map((name) => ({ path: join(folder, name), age: Date.now() - statSync(join(folder, name)).mtimeMs }))
    .sort((left, right) => left.age - right.age);
  for (const [index, { path, age }] of newestFirst.entries()) {
    if (index >= KEPT_PACKS || age > KEPT_MILLISECONDS) rmSync(path, { force: true });
  }
}
