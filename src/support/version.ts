import { readPackageFile } from "./package-files.ts";

export function version(): string {
  return JSON.parse(readPackageFile("package.json")).version;
}
