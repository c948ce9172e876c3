import { createHash, randomUUID } from "node:crypto";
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

/** Past this share of changed entries, a map is stored anew. */
const MOST_CHANGES = 1 / 8;

/**
 * A large map, of which a run usually changes little. It is stored whole now and then, and otherwise as its
 * difference from that. A difference names its base, so the two are used only where they belong together.
 */
export class CachedMap<Value> {
  private readonly whole: CachePack<{ id: string; entries: Map<string, Value> }>;
  private readonly difference: CachePack<{ baseId: string; changed: [string, Value][]; removed: string[] }>;
  private readonly base: { id: string; entries: Map<string, Value> } | undefined;

  constructor(identity: readonly unknown[]) {
    this.whole = new CachePack(identity);
    this.difference = new CachePack([...identity, "difference"]);
    this.base = this.whole.read();
  }

  read(): Map<string, Value> | undefined {
    const { base } = this;
    const difference = base && this.difference.read();
    if (base === undefined || difference?.baseId !== base.id) return base?.entries;
    const entries = new Map([...base.entries, ...difference.changed]);
    for (const key of difference.removed) entries.delete(key);
    return entries;
  }

  /** An unchanged entry is the very object that `read` gave. */
  write(entries: Map<string, Value>): void {
    const { base } = this;
    const changed = [...entries].filter(([key, value]) => base?.entries.get(key) !== value);
    if (base === undefined || changed.length > MOST_CHANGES * entries.size) {
      this.whole.write({ id: randomUUID(), entries });
      return;
    }
    const removed = [...base.entries.keys()].filter((key) => !entries.has(key));
    this.difference.write({ baseId: base.id, changed, removed });
  }
}
