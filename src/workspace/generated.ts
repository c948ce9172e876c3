const HEADER_LENGTH = 4000;
const GENERATED_FOLDER = /(^|\/)(generated-(test-)?sources|build\/generated)\//;
const GENERATED_ANNOTATION = /^@(?:[\w.]+\.)?Generated\b/m;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;
const FIRST_DECLARATION =
  /^[ \t]*(?:(?:public|final|abstract|sealed)\s+)*(?:class|interface|enum|record|@interface)\s/m;

/** Whether a tool wrote the file, going by its folder, a top-level `@Generated`, or a notice in its header. */
export function isGenerated(path: string, text: string): boolean {
  if (GENERATED_FOLDER.test(path) || (text.includes("Generated") && GENERATED_ANNOTATION.test(text))) return true;
  const start = text.slice(0, HEADER_LENGTH);
  if (!/generated/i.test(start)) return false;
  const header = start.slice(0, FIRST_DECLARATION.exec(start)?.index);
  // Licence notices say "do not alter", and a class's own comment may speak of things that it generates.
  const notices = (header.match(COMMENT) ?? []).join("\n");
  return /@generated\b/.test(notices) || (/generated\b/i.test(notices) && /\bdo not (edit|modify)\b/i.test(notices));
}
