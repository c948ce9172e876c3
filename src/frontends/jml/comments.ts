import type { Comment, Span } from "../../program/model/index.ts";

/** The JML comments between two Java tokens. They are one piece of JML. */
export interface Run extends Span {
  /** The file's text from `start` to `end`, with everything that is not JML turned into blanks. */
  text: string;
  comments: Span[];
  /** Where the next Java token starts. */
  next: number;
  /** Every comment is spelled like `//@word` or `//@@@`, as prose in ordinary Java is too. */
  doubtful: boolean;
}

const OPENING = /^\/[/*]((?:[+-]\w*)*)(@+)/;
const ENABLED_KEYS = new Set(["", "ESC", "OWNLINT"]);
const BLANK_OR_COMMENT = /\s+|\/\/[^\r\n]*|\/\*[\s\S]*?\*\//y;
/** A string or a character. An unclosed string ends with its line, so that no text is scanned twice. */
export const LITERAL = /"(?:[^"\\\r\n]|\\.)*"?|'(?:[^'\\\r\n]|\\.){1,6}'/.source;
/** A further `//@` on the line opens no comment: the JML goes on after it. */
const LITERAL_OR_COMMENT = new RegExp(`${LITERAL}|${/\/\/@+|\/\/[^\r\n]*|\/\*(?!@)[\s\S]*?(?:\*\/|$)/.source}`, "g");

const blanked = (text: string) => text.replace(/[^\r\n]/g, " ");

/** The Reference Manual's 4.4: some positive key, if there are any, is enabled, and no negative one. */
function keysAdmit(keys: string): boolean {
  const signed = keys.match(/[+-]\w*/g) ?? [];
  const enabled = signed.filter((key) => ENABLED_KEYS.has(key.slice(1)));
  const isPositive = (key: string) => key.startsWith("+");
  return enabled.every(isPositive) && (enabled.length > 0 || !signed.some(isPositive));
}

interface Candidate extends Span {
  content: string;
  doubtful: boolean;
}

function candidate({ start, end, text }: Comment): Candidate[] {
  const [opening, keys = "", signs = ""] = OPENING.exec(text) ?? [];
  if (opening === undefined || !keysAdmit(keys)) return [];
  let contentEnd = text.length;
  if (text[1] === "*")
    for (contentEnd -= 2; contentEnd > opening.length && text[contentEnd - 1] === "@"; ) contentEnd--;
  const inside = text.slice(opening.length, contentEnd);
  const content = inside
    .replace(/(?<=[\r\n])[ \t\f]*@+/g, blanked)
    .replace(LITERAL_OR_COMMENT, (found) => (found.startsWith("/") ? blanked(found) : found));
  const doubtful = signs.length > 1 || /^\S/.test(inside);
  return [{ start, end, doubtful, content: blanked(opening) + content + blanked(text.slice(contentEnd)) }];
}

function nextToken(text: string, from: number): number {
  let position = from;
  BLANK_OR_COMMENT.lastIndex = from;
  while (BLANK_OR_COMMENT.test(text)) position = BLANK_OR_COMMENT.lastIndex;
  return position;
}

/**
 * Picks the comments that are JML and joins neighbours. `//@Override`, `//@formatter:off` and `//@@@ banner` are
 * not: without a blank after a single `@`, a comment must start with a keyword or go on with an open clause.
 */
export function findRuns(text: string, comments: Comment[], isKeyword: (word: string) => boolean): Run[] {
  const candidates = comments.flatMap(candidate).filter(({ content }) => /\S/.test(content));
  const fileHasJml = candidates.some(({ doubtful }) => !doubtful);
  const runs: Run[] = [];
  let previous = "";
  for (const { start, end, content, doubtful } of candidates.sort((a, b) => a.start - b.start)) {
    const run = runs.at(-1);
    const joins = run !== undefined && start < run.next;
    const words = content.trim();
    const first = /^[\w$]*/.exec(words)![0];
    const continues = joins && (first === "" || /[-+*/%&|^<>=!?:,({[]/.test(previous.slice(-1)));
    const mistyped = fileHasJml && /^[a-z]/.test(first) && words.endsWith(";");
    if (doubtful && !isKeyword(first) && !continues && !mistyped) continue;
    previous = words;
    if (joins) {
      run.text += blanked(text.slice(run.end, start)) + content;
      run.end = end;
      run.comments.push({ start, end });
      run.doubtful &&= doubtful;
    } else {
      runs.push({ start, end, text: content, comments: [{ start, end }], next: nextToken(text, end), doubtful });
    }
  }
  return runs;
}
