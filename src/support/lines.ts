/** Finds lines in a text whose line ends are LF, CRLF or CR. Lines and columns count from 1. */
export class LineIndex {
  private readonly starts = [0];

  constructor(readonly text: string) {
    for (const end of text.matchAll(/\r\n?|\n/g)) this.starts.push(end.index + end[0].length);
  }

  get lineCount(): number {
    return this.starts.length;
  }

  position(offset: number): { line: number; column: number } {
    const within = Math.min(offset, this.text.length);
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle]! <= within) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: within - this.starts[low]! + 1 };
  }

  /** Without its line end. */
  line(line: number): string {
    if (line < 1 || line > this.starts.length) return "";
    return this.text.slice(this.starts[line - 1], this.starts[line]).replace(/[\r\n]+$/, "");
  }
}
