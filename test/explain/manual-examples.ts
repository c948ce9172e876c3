import { rulePage } from "../../src/findings/pages.ts";

/** The program and configuration under a rule page's "Example". */
export function exampleOf(rule: string) {
  const section = rulePage(rule)
    .markdown.split(/^## /m)
    .find((part) => part.startsWith("Example"));
  const files: Record<string, string> = {};
  let configuration: object | undefined;
  for (const [index, [, language, code]] of [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)].entries()) {
    if (language === "json") configuration = JSON.parse(code);
    else if (language === "java" || language === "mojave") files[`Example${index}.${language}`] = code;
  }
  return { files, configuration };
}
