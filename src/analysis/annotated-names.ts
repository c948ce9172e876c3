import { isPlatformPackage } from "./library.ts";

/** Past this many names most files would have to be looked at anyway. */
const MOST_NAMES = 40;

interface OutlinedFile {
  packageName?: string;
  classNames: string[];
  outline: string;
  mayBeAnnotated: boolean;
}

/**
 * The top-level classes that are annotated or whose signatures lead to one that is. A file that spells none of them
 * cannot use an annotated class. Nothing is returned where there are too many, or any file may use them unnamed.
 */
export function namesLeadingToAnnotations(files: readonly OutlinedFile[]): string[] | undefined {
  const names = new Set<string>();
  const leading = new Set(files.filter(({ mayBeAnnotated }) => mayBeAnnotated));
  for (const { packageName, classNames } of leading) {
    for (const name of classNames) {
      if (names.has(name)) continue;
      if (names.add(name).size > MOST_NAMES || isPlatformPackage(packageName)) return undefined;
      for (const file of files) if (file.outline.includes(name)) leading.add(file);
    }
  }
  return [...names];
}

/** Errs towards yes. */
export function maySpell(text: string, names: readonly string[] | undefined): boolean {
  if (names === undefined) return true;
  return names.length > 0 && (text.includes("\\u") || names.some((name) => text.includes(name)));
}
