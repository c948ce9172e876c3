import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Builds dist/, and gives the run a folder of its own for projects and the cache. */
export default function setup() {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { stdio: "inherit" });
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "ownlint-test-")));
  process.env.OWNLINT_TEST_SCRATCH = scratch;
  process.env.OWNLINT_CACHE_DIR = join(scratch, "cache");
  return () => rmSync(scratch, { recursive: true, force: true });
}
