import { readFileSync } from "node:fs";
import { packageFile } from "../support/package-files.ts";
import { RULES } from "./catalog.ts";

export interface RulePage {
  markdown: string;
  /** Its first paragraph. */
  summary: string;
}

/** A built-in rule's page of the manual. */
export function rulePage(rule: string): RulePage | undefined {
  if (!Object.hasOwn(RULES, rule)) return undefined;
  const markdown = readFileSync(packageFile(`docs/rules/${rule}.md`), "utf8").replaceAll("\r\n", "\n");
  const paragraph = markdown.split(/\n\n+/).find((block) => !block.startsWith("#")) ?? "";
  return { markdown, summary: paragraph.replaceAll("\n", " ").trim() };
}
