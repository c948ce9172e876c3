/** What stands between one kind of braces, and how it falls into pieces that can be parsed one by one. */
export interface Sequence {
  /** The type of its node. */
  type: string;
  /** These make a piece a whole file. */
  prefix: string;
  suffix: string;
  splits: "statements" | "cases" | "elements" | "never";
}

function braces(type: string, header: string, splits: Sequence["splits"], after = ""): Sequence {
  return { type, prefix: `${header}{`, suffix: `}${after}`, splits };
}

export const FILE: Sequence = { type: "program", prefix: "", suffix: "", splits: "statements" };

export const SEQUENCES: readonly Sequence[] = [
  braces("block", "", "statements"),
  braces("constructor_body", "class x{x()", "statements", "}"),
  braces("class_body", "class x", "statements"),
  braces("interface_body", "interface x", "statements"),
  braces("annotation_type_body", "@interface x", "statements"),
  braces("enum_body", "enum x", "never"),
  braces("switch_block", "switch(x)", "cases"),
  braces("array_initializer", "x x=", "elements", ";"),
  braces("element_value_array_initializer", "@x(", "never", ")x x;"),
  braces("module_body", "module x", "never"),
];

const OPEN_PARENTHESIS = 0x28;
const CLOSE_PARENTHESIS = 0x29;
const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const LESS = 0x3c;
export const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

const CONTINUES_STATEMENT = /else|catch|finally|while|instanceof/y;
const STARTS_STATEMENT = /[a-z@{]/y;
const STARTS_CASE = /case|default/y;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/**
 * Where the piece of a skeleton that starts at `start` ends. It may hold more than one statement, but never part of
 * one. `partners` has the offset of the `}` for each `{`.
 */
export function endOfPiece(
  text: string,
  partners: Int32Array,
  start: number,
  limit: number,
  { splits }: Sequence,
): number {
  if (splits === "never") return limit;
  let depth = 0;
  let holdsSemicolons = false;
  let mayBeGeneric = false;
  for (let at = start; at < limit; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN_PARENTHESIS) {
      if (depth++ === 0) holdsSemicolons = text.endsWith("for", at) || text.endsWith("try", at);
    } else if (code === CLOSE_PARENTHESIS) depth = Math.max(0, depth - 1);
    else if (code === OPEN_BRACE) {
      at = partners[at]!;
      if (depth === 0 && matchesAt(STARTS_STATEMENT, text, at + 1) && startsPiece(text, at + 1, splits)) return at + 1;
    } else if (code === SEMICOLON) {
      // Elsewhere a semicolon inside parentheses is a sign that one was left open.
      if ((depth === 0 || !holdsSemicolons) && startsPiece(text, at + 1, splits)) return at + 1;
    } else if (code === LESS) mayBeGeneric = true;
    else if (code === COMMA && splits === "elements" && depth === 0 && !mayBeGeneric) return at + 1;
  }
  return limit;
}

function startsPiece(text: string, at: number, splits: Sequence["splits"]): boolean {
  if (splits === "cases") return matchesAt(STARTS_CASE, text, at);
  return splits === "statements" && !matchesAt(CONTINUES_STATEMENT, text, at);
}

/** For each `{` of a skeleton, the offset of its `}`; none if the braces do not match. */
export function matchBraces(text: string): Int32Array | undefined {
  const partners = new Int32Array(text.length);
  const open: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN_BRACE) open.push(at);
    else if (code === CLOSE_BRACE) {
      if (open.length === 0) return undefined;
      partners[open.pop()!] = at;
    }
  }
  return open.length === 0 ? partners : undefined;
}
