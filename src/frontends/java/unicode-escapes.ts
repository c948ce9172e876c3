/** A text with its `\uXXXX` escapes replaced (JLS 3.3). */
export interface Unescaped {
  text: string;
  /** For each offset of `text`, and its end, the offset as written. Absent where nothing was replaced. */
  offsets?: Int32Array;
}

export function translateUnicodeEscapes(written: string): Unescaped {
  if (!written.includes("\\u")) return { text: written };
  const offsets = new Int32Array(written.length + 1);
  const pieces: string[] = [];
  let copied = 0;
  let length = 0;
  // Matching `\\` too keeps its second backslash from starting an escape.
  for (const match of written.matchAll(/\\(?:\\|u+([0-9a-fA-F]{4}))/g)) {
    if (match[1] === undefined) continue;
    pieces.push(written.slice(copied, match.index), String.fromCharCode(Number.parseInt(match[1], 16)));
    while (copied <= match.index) offsets[length++] = copied++;
    copied = match.index + match[0].length;
  }
  pieces.push(written.slice(copied));
  while (copied <= written.length) offsets[length++] = copied++;
  return { text: pieces.join(""), offsets };
}
