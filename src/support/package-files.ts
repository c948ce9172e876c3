import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

// Resolving the package by its own name works from src/ and from a bundle in dist/ alike.
const root = dirname(createRequire(import.meta.url).resolve("ownlint/package.json"));

/** The absolute path of a file that ships with ownlint. */
export function packageFile(relativePath: string): string {
  return join(root, relativePath);
}

export function readPackageFile(relativePath: string): string {
  return readFileSync(packageFile(relativePath), "utf8");
}
