import { createHash } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import type { Problem } from "../program/model/index.ts";
import { decode, looksBinary } from "./encoding.ts";
import { reasonOf } from "./files.ts";

const LARGEST_FILE_MEGABYTES = 20;

/** Where source text comes from. It is plain data, so that each worker can read for itself. */
export interface SourceStore {
  cwd: string;
  /** Texts that stand in for the files of these paths. */
  overlay?: Record<string, string>;
}

export type Content = { bytes: Buffer; problem?: undefined } | { bytes?: undefined; problem: Problem };

function failure(rule: Problem["rule"], message: string, help: string): { problem: Problem } {
  return { problem: { rule, message, help, start: 0, end: 0 } };
}

export function readContent({ cwd, overlay }: SourceStore, path: string): Content {
  if (overlay && Object.hasOwn(overlay, path)) return { bytes: Buffer.from(overlay[path]!) };
  try {
    const file = resolve(cwd, path);
    const status = statSync(file);
    if (!status.isFile())
      return failure("source/unreadable", "this is not a regular file", "exclude it in the configuration");
    if (status.size <= LARGEST_FILE_MEGABYTES * 2 ** 20) return { bytes: readFileSync(file) };
    const message = `the file is larger than the limit of ${LARGEST_FILE_MEGABYTES} MB`;
    return failure("source/limit", message, "split the file, or exclude it in the configuration");
  } catch (error) {
    return failure(
      "source/unreadable",
      `the file cannot be read: ${reasonOf(error)}`,
      "make it readable, or exclude it in the configuration",
    );
  }
}

export function contentHash({ bytes, problem }: Content): string {
  return createHash("sha1")
    .update(bytes ?? problem.message)
    .digest("base64");
}

/** The text is empty where there is a problem. */
export function textOf({ bytes, problem }: Content): { text: string; problem?: Problem } {
  if (problem) return { text: "", problem };
  const { text } = decode(bytes);
  if (!looksBinary(text)) return { text };
  return {
    text: "",
    ...failure(
      "source/unreadable",
      "the file holds binary data, not text",
      "restore the file, or exclude it in the configuration",
    ),
  };
}
