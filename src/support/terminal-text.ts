// Control characters, and the marks that reorder or break a line, would let source text rewrite the terminal.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;

/** One line of text that a terminal shows as it is. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (letter) => (letter === "\t" ? "    " : "\ufffd"));
}
