import { structuredPatch } from "diff";

const CONTEXT_LINES = 3;

/** Git's quoting, and the tab that tells `patch` where a name with spaces ends. */
function header(name: string): string {
  if (/["\\\p{Cc}]/u.test(name)) {
    const escaped = name
      .replace(/["\\]/g, "\\$&")
      .replace(/\p{Cc}/gu, (control) =>
        [...Buffer.from(control)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join(""),
      );
    return `"${escaped}"`;
  }
  return name.includes(" ") ? `${name}\t` : name;
}

/** A unified diff. It is made of the files' own bytes, so that it applies whatever their encoding and line ends. */
export function unifiedDiff(path: string, before: Buffer, after: Buffer): Buffer {
  const { hunks } = structuredPatch("", "", before.toString("latin1"), after.toString("latin1"), "", "", {
    context: CONTEXT_LINES,
  });
  const body = hunks.map(
    ({ oldStart, oldLines, newStart, newLines, lines }) =>
      `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join("\n")}\n`,
  );
  const names = `--- ${header(`a/${path}`)}\n+++ ${header(`b/${path}`)}\n`;
  return Buffer.concat([Buffer.from(names), Buffer.from(body.join(""), "latin1")]);
}
