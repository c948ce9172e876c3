import { randomBytes } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { messageOf, UserError } from "../support/user-error.ts";
import { decode } from "./encoding.ts";

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a part of the path is not a folder",
  ELOOP: "its symbolic links form a loop",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** Why a file operation failed, without the system's codes and absolute paths. */
export function reasonOf(error: unknown): string {
  return REASONS[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error);
}

/** A path as ownlint prints it. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join("/") || ".";
}

export function exists(cwd: string, path: string): boolean {
  return existsSync(resolve(cwd, path));
}

export function readText(cwd: string, path: string): string {
  try {
    return decode(readFileSync(resolve(cwd, path))).text;
  } catch (error) {
    throw new UserError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** Replaces the file whole or not at all. It keeps the file's mode, and writes through a symbolic link. */
export function writeAtomically(cwd: string, path: string, content: string | Uint8Array): void {
  let temporary: string | undefined;
  try {
    const named = resolve(cwd, path);
    const existing = statSync(named, { throwIfNoEntry: false });
    // A device or pipe, such as /dev/stdout, must not be replaced.
    if (existing !== undefined && !existing.isFile()) {
      writeFileSync(named, content);
      return;
    }
    const target = existing ? realpathSync(named) : named;
    mkdirSync(dirname(target), { recursive: true });
    temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomBytes(6).toString("hex")}.tmp`);
    writeFileSync(temporary, content);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary !== undefined) rmSync(temporary, { force: true });
    throw new UserError(`cannot write ${path}: ${reasonOf(error)}`);
  }
}
