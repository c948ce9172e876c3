import { readPackageFile } from "../support/package-files.ts";
import { RULES } from "./catalog.ts";

export interface RulePage {
  markdown: string;
  /** Its first paragraph. */
  summary: string;
}

/** A built-in rule's page of the manual. */
export function rulePage(rule: string): RulePage | undefined {
  if (!Object.hasOwn(RULES, rule)) return undefined;
  const markdown = readPackageFile(`docs/rules/${rule}.md`).replaceAll("\r\n", "\n");
  const paragraph = markdown.split(/\n\n+/).find((block) => !block.startsWith("#")) ?? "";
  return { markdown, summary: paragraph.replaceAll("\n", " ").trim() };
}
