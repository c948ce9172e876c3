import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ignore, { type Ignore } from "ignore";
import { UserError } from "../support/user-error.ts";
import { decode } from "./encoding.ts";
import { reasonOf, relativePath } from "./files.ts";

const SOURCE_FILE = /\.(java|mojave)$/i;

/** Patterns in the syntax of `.gitignore`, relative to a folder. */
export interface Exclusions {
  folder: string;
  patterns: readonly string[];
}

interface Filter {
  folder: string;
  matcher: Ignore;
}

export interface Discovery {
  /** Sorted. */
  paths: string[];
  /** The files that were named one by one. */
  named: Set<string>;
}

export function languageOf(path: string): "java" | "mojave" {
  return /\.mojave$/i.test(path) ? "mojave" : "java";
}

function filterOf({ folder, patterns }: Exclusions): Filter {
  return { folder, matcher: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns) };
}

function ignoreFile(folder: string, name = ".gitignore"): Filter[] {
  try {
    return [filterOf({ folder, patterns: decode(readFileSync(join(folder, name))).text.split(/\r\n?|\n/) })];
  } catch {
    return [];
  }
}

/** The ignore files above a folder, outermost first, up to the root of its repository. */
function inheritedFilters(folder: string): Filter[] {
  const filters: Filter[] = [];
  for (let current = folder; ; current = dirname(current)) {
    if (current !== folder) filters.unshift(...ignoreFile(current));
    if (existsSync(join(current, ".git"))) return [...ignoreFile(current, ".git/info/exclude"), ...filters];
    if (current === dirname(current)) return [];
  }
}

/** As in git, the innermost file that has an opinion decides. */
function isIgnored(filters: readonly Filter[], path: string, isFolder: boolean): boolean {
  for (const { folder, matcher } of filters.toReversed()) {
    const inside = relativePath(folder, path);
    if (inside === "." || inside === ".." || inside.startsWith("../")) continue;
    const { ignored, unignored } = matcher.test(isFolder ? `${inside}/` : inside);
    if (ignored || unignored) return ignored;
  }
  return false;
}

class Walk {
  /** By real path, so that a link brings no file in twice. */
  readonly files = new Map<string, string>();
  /** The real paths of folders, so that links do not loop. */
  private readonly seen = new Set<string>();
  private readonly links: { path: string; filters: Filter[] }[] = [];

  constructor(
    private readonly cwd: string,
    private readonly excluded: Filter[],
  ) {}

  addFile(path: string, real: string): void {
    if (!this.files.has(real)) this.files.set(real, relativePath(this.cwd, path));
  }

  addFolder(folder: string, real: string, inherited: Filter[]): void {
    if (this.seen.has(real)) return;
    this.seen.add(real);
    const entries = this.entriesOf(folder);
    const filters = entries.some(({ name }) => name === ".gitignore")
      ? [...inherited, ...ignoreFile(folder)]
      : inherited;
    for (const entry of entries) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = join(folder, entry.name);
      if (entry.isSymbolicLink()) this.links.push({ path, filters });
      else this.addEntry(path, join(real, entry.name), entry.isDirectory(), filters);
    }
  }

  /** Links come last, so that a file is known by its own name where it has one. */
  followLinks(): void {
    for (const { path, filters } of this.links) {
      let target: { real: string; isFolder: boolean };
      try {
        target = { real: realpathSync(path), isFolder: statSync(path).isDirectory() };
      } catch {
        // A broken link with a source file's name is reported when it is read.
        target = { real: path, isFolder: false };
      }
      // A link to a folder above it would bring in what was not asked for.
      if (target.isFolder && !relativePath(target.real, realpathSync(dirname(path))).startsWith("..")) continue;
      this.addEntry(path, target.real, target.isFolder, filters);
    }
  }

  private addEntry(path: string, real: string, isFolder: boolean, filters: Filter[]): void {
    if (!isFolder && !SOURCE_FILE.test(path)) return;
    if (isIgnored(filters, path, isFolder) || isIgnored(this.excluded, path, isFolder)) return;
    if (isFolder) this.addFolder(path, real, filters);
    else this.addFile(path, real);
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true }).sort((left, right) => (left.name < right.name ? -1 : 1));
    } catch (error) {
      throw new UserError(`cannot read the folder ${relativePath(this.cwd, folder)}: ${reasonOf(error)}`);
    }
  }
}

function statusOf(cwd: string, root: string): { path: string; real: string; isFolder: boolean } {
  const path = resolve(cwd, root);
  try {
    return { path, real: realpathSync(path), isFolder: statSync(path).isDirectory() };
  } catch (error) {
    throw new UserError(`cannot read ${root}: ${reasonOf(error)}`);
  }
}

/** The source files at or below the roots. A root is taken even where an ignore file names it. */
export function discover(cwd: string, roots: readonly string[], exclusions: Exclusions): Discovery {
  const excluded = exclusions.patterns.length > 0 ? [filterOf(exclusions)] : [];
  const paths = new Map<string, string>();
  const named = new Set<string>();
  for (const root of roots) {
    const { path, real, isFolder } = statusOf(cwd, root);
    const applicable = (filters: Filter[]) => filters.filter((filter) => !isIgnored([filter], path, isFolder));
    const walk = new Walk(cwd, applicable(excluded));
    if (isFolder) {
      walk.addFolder(path, real, applicable(inheritedFilters(path)));
      walk.followLinks();
    } else if (SOURCE_FILE.test(path)) {
      walk.addFile(path, real);
      named.add(relativePath(cwd, path));
    } else throw new UserError(`${root} is neither a .java nor a .mojave file`);
    if (walk.files.size === 0)
      throw new UserError(`nothing to check in ${root}: it has no .java or .mojave file that is not ignored`);
    for (const [realPath, shown] of walk.files) if (!paths.has(realPath)) paths.set(realPath, shown);
  }
  return { paths: [...paths.values()].sort(), named };
}
