import { DatalogError, type Position, unsupported } from "../error.ts";

export interface Token {
  kind: "name" | "keyword" | "directive" | "number" | "string" | "punctuation" | "end";
  /** As written, but for a string, where it is the value. */
  text: string;
  at: Position;
  /** The `//` lines directly above the token. */
  comment: string;
}

const KEYWORDS = new Set(
  `_ as autoinc band bnot bor brie bshl bshr bshru btree btree_delete bxor cat contains count debug_delta eqrel false
  inline input land lnot lor lxor magic match max mean min nil no_inline no_magic ord output overridable printsize
  range recursive_iteration_cnt stateful strlen substr sum to_float to_number to_string to_unsigned true
  __FILE__ __LINE__ __INCL__`.split(/\s+/),
);

const DIRECTIVES =
  "decl|functor|input|output|printsize|limitsize|type|comp|init|number_type|symbol_type|override|pragma|plan|lattice|include";

const PATTERNS = [
  ["space", /[ \t\n\f\v]+/y],
  ["comment", /\/\/.*|\/\*[\s\S]*?\*\//y],
  ["name", /[A-Za-z_?][\w?]*/y],
  ["directive", new RegExp(`\\.(?:${DIRECTIVES})(?=\\s)|\\.once\\b|#[ \\t]*\\w*`, "y")],
  ["number", /0x[\da-fA-F]+u?|0b[01]+u?|\d+(?:\.\d+|u)?/y],
  ["string", /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y],
  ["punctuation", /:-|<:|<=|>=|!=|\/(?!\*)|[-+*%^=<>!(){}[\],;:.|$@]/y],
] as const;

const ESCAPES = new Map([...`"'\\abfnrtv`].map((letter, index) => [letter, `"'\\\x07\b\f\n\r\t\v`[index]!]));

/** The source must have `\n` for its line ends. */
export function tokenize(file: string, source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let lineStart = 0;
  let comment: string[] = [];
  for (let start = 0; start < source.length; ) {
    const at = { file, line, column: start - lineStart + 1 };
    const [kind, text] = scan(source, start, at);
    const startsLine = tokens.at(-1)?.at.line !== line;
    if (kind === "space" || kind === "comment") {
      if (text.startsWith("//") && startsLine) comment.push(text.replace(/^\/+/, "").trim());
      for (let index = text.indexOf("\n"); index >= 0; index = text.indexOf("\n", index + 1)) {
        line++;
        lineStart = start + index + 1;
      }
      if (line > at.line + 1) comment = [];
    } else {
      if (text.startsWith("#") && !startsLine) throw new DatalogError(at, "`#` must start its line");
      tokens.push({
        kind: kind === "name" && KEYWORDS.has(text) ? "keyword" : kind,
        text: kind === "string" ? stringValue(text, at) : text.replace(/^#\s+/, "#"),
        at,
        comment: comment.filter(Boolean).join(" "),
      });
      comment = [];
    }
    start += text.length;
  }
  const at = { file, line, column: source.length - lineStart + 1 };
  tokens.push({ kind: "end", text: "", at, comment: "" });
  return tokens;
}

function scan(source: string, start: number, at: Position): [(typeof PATTERNS)[number][0], string] {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    if (pattern.test(source)) return [kind, source.slice(start, pattern.lastIndex)];
  }
  if (source[start] === '"') throw new DatalogError(at, "this string is not closed on its line");
  if (source[start] === "/") throw new DatalogError(at, "this comment is never closed");
  const code = source.codePointAt(start)!;
  const isPrintable = code > 32 && code < 127;
  const shown = isPrintable ? `\`${source[start]}\`` : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  throw new DatalogError(at, `unexpected character ${shown}`);
}

function stringValue(literal: string, at: Position): string {
  return literal.slice(1, -1).replace(/\\(.)/g, (written, letter: string) => {
    const value = ESCAPES.get(letter);
    if (value !== undefined) return value;
    throw new DatalogError(at, `unknown escape \`${written}\`; write \`\\\\\` for a backslash`);
  });
}

export function numberValue({ text, at }: Token): number {
  if (text.includes(".")) throw unsupported(at, "floats");
  if (text.endsWith("u")) throw unsupported(at, "unsigned numbers");
  return Number(text);
}
