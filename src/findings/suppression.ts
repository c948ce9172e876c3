import type { Comment } from "../program/model/index.ts";
import type { LineIndex } from "../support/lines.ts";
import { didYouMean } from "../support/suggest.ts";
import type { RuleDiagnosis } from "./collect.ts";
import type { Finding } from "./finding.ts";
import type { Places } from "./places.ts";
import { covers, type Selection } from "./selection.ts";

const DIRECTIVE = /(?:\/\/|\/\*)[ \t]*ownlint-ignore\b([^\r\n]*)/g;
const PLAIN_COMMENT_OR_BLANK = /^\s*($|\/\/(?!@)|\/\*(?!@)(?:(?!\*\/).)*(\*\/\s*)?$|\*)/;
const ANNOTATION_LINE = /^\s*@[\w.]+(\(.*\))?\s*$/;
const FORM = "write `// ownlint-ignore RULE: reason`";

interface Suppression {
  at: { path: string; start: number; end: number };
  name: string;
  used: boolean;
}

/** A comment after code covers its own line. One on a line of its own covers the next code, with its annotations. */
function coveredLines(lines: LineIndex, offset: number): number[] {
  const { line, column } = lines.position(offset);
  if (
    lines
      .line(line)
      .slice(0, column - 1)
      .trim() !== ""
  )
    return [line];
  const covered = [line];
  for (let next = line + 1; next <= lines.lineCount; next++) {
    if (PLAIN_COMMENT_OR_BLANK.test(lines.line(next))) continue;
    covered.push(next);
    if (!ANNOTATION_LINE.test(lines.line(next))) break;
  }
  return covered;
}

/** The `// ownlint-ignore` comments of a program. */
export class Suppressions {
  private readonly all: Suppression[] = [];
  private readonly byLine = new Map<string, Suppression[]>();
  private readonly malformed: RuleDiagnosis[] = [];

  constructor(
    files: readonly { path: string; directives: Comment[] }[],
    private readonly places: Places,
    private readonly selection: Selection,
  ) {
    for (const { path, directives } of files) {
      for (const comment of directives) {
        for (const match of comment.text.matchAll(DIRECTIVE)) {
          const start = comment.start + match.index;
          this.add({ path, start, end: start + match[0].trimEnd().length }, match[1]!.replace(/\*\/.*/, ""));
        }
      }
    }
  }

  private add(at: Suppression["at"], text: string): void {
    const complain = (message: string, help: string): void =>
      void this.malformed.push({ rule: "source/suppression", at, message, help });
    const [list = "", ...reason] = text.split(":");
    const names = list
      .split(",")
      .map((name) => name.trim())
      .filter(Boolean);
    if (names.length === 0) complain("this suppression names no rule, so it has no effect", FORM);
    else if (reason.join("").trim() === "") complain("this suppression gives no reason, so it has no effect", FORM);
    else {
      for (const name of names) {
        if (this.selection.names.includes(name)) this.register({ at, name, used: false });
        else complain(`there is no rule or group \`${name}\`${didYouMean(name, this.selection.names)}`, FORM);
      }
    }
  }

  private register(suppression: Suppression): void {
    const { path, start } = suppression.at;
    this.all.push(suppression);
    for (const line of coveredLines(this.places.lines(path), start)) {
      const key = `${line}:${path}`;
      this.byLine.set(key, [...(this.byLine.get(key) ?? []), suppression]);
    }
  }

  /** A cycle is suppressed at any of its edges, since the one it stands on can change. */
  suppresses(finding: Finding): boolean {
    const matching = [finding, ...(finding.members ? finding.related : [])]
      .flatMap(({ file, line }) => this.byLine.get(`${line}:${file}`) ?? [])
      .filter(({ name }) => covers(name, finding.rule));
    for (const suppression of matching) suppression.used = true;
    return matching.length > 0;
  }

  /** The malformed suppressions, and those that `suppresses` never used although all their rules ran. */
  complaints(didRun: (rule: string) => boolean): RuleDiagnosis[] {
    const rules = this.selection.names.filter((name) => name.includes("/"));
    const unused = this.all.filter(
      ({ name, used }) => !used && rules.every((rule) => !covers(name, rule) || didRun(rule)),
    );
    return [
      ...this.malformed,
      ...unused.map(({ at, name }) => ({
        rule: "source/suppression",
        at,
        subject: name,
        message: `this suppression of \`${name}\` is unused`,
        notes: ["it would hide a later finding that nobody has looked at"],
        help: "remove it, or move it to the line of the finding",
      })),
    ];
  }
}
