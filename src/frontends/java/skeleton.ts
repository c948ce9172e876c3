import type { Span } from "../../program/model/index.ts";
import { resized } from "../../support/typed-arrays.ts";

const DECODER = new TextDecoder();

/**
 * What tree-sitter gets to see of a Java file: no comments or layout, `x` for each name, dotted or not, and `0` for
 * each literal. That has the syntax of the file, and parses in a fraction of the time. The name in `(a) - b` is
 * `0.` instead, a literal of another kind, since the grammar would take it for the type of a cast.
 */
export class Skeleton {
  length = 0;
  private characters = new Uint8Array(1 << 14);
  /** By skeleton offset: where the token that starts here starts in the file. */
  starts = new Int32Array(1 << 14);
  /** By skeleton offset: where the token whose last character this is ends in the file. */
  ends = new Int32Array(1 << 14);
  /** By skeleton offset: how many words come before. A word is an identifier or a literal. */
  wordsBefore = new Int32Array(1 << 14);
  readonly words: string[] = [];
  readonly wordStarts: number[] = [];
  readonly wordEnds: number[] = [];
  wordCount = 0;

  clear(): void {
    this.length = 0;
    this.wordCount = 0;
  }

  /** The character `distance` places from the end, or 0. */
  last(distance = 1): number {
    return this.length < distance ? 0 : this.characters[this.length - distance]!;
  }

  add(character: number, start: number, end: number): void {
    const at = this.length++;
    if (this.length === this.characters.length) this.grow();
    this.characters[at] = character;
    this.starts[at] = start;
    this.ends[at] = end;
    this.wordsBefore[at + 1] = this.wordCount;
  }

  /** Call this before adding the token that stands for the word. */
  addWord(text: string, start: number, end: number): void {
    this.words[this.wordCount] = text;
    this.wordStarts[this.wordCount] = start;
    this.wordEnds[this.wordCount++] = end;
  }

  /** Turns offsets into a text with its escapes replaced into offsets into the text as written. */
  relocate(offsets: Int32Array): void {
    for (let at = 0; at < this.length; at++) {
      this.starts[at] = offsets[this.starts[at]!]!;
      this.ends[at] = offsets[this.ends[at]!]!;
    }
    for (let word = 0; word < this.wordCount; word++) {
      this.wordStarts[word] = offsets[this.wordStarts[word]!]!;
      this.wordEnds[word] = offsets[this.wordEnds[word]!]!;
    }
  }

  text(): string {
    return DECODER.decode(this.characters.subarray(0, this.length));
  }

  /** The place in the file of the token at or before this offset. */
  spanAt(offset: number): Span {
    let at = offset;
    while (at > 0 && this.starts[at] === this.ends[at]) at--;
    return { start: this.starts[at]!, end: this.ends[at]! };
  }

  replace(at: number, character: string): void {
    this.characters[at] = character.charCodeAt(0);
  }

  /** Inserts the character before each of the ascending offsets. It has no extent in the file. */
  insert(character: string, offsets: number[]): void {
    let end = this.length;
    this.length += offsets.length;
    if (this.length >= this.characters.length) this.grow();
    for (let shift = offsets.length; shift > 0; shift--) {
      const at = offsets[shift - 1]!;
      for (const array of [this.characters, this.starts, this.ends]) array.copyWithin(at + shift, at, end);
      this.wordsBefore.copyWithin(at + shift, at, end + 1);
      const inserted = at + shift - 1;
      this.replace(inserted, character);
      this.wordsBefore[inserted] = this.wordsBefore[at]!;
      this.starts[inserted] = this.ends[inserted] = this.ends[at - 1] ?? 0;
      end = at;
    }
  }

  private grow(): void {
    const size = this.length * 2;
    this.characters = resized(this.characters, size);
    this.starts = resized(this.starts, size);
    this.ends = resized(this.ends, size);
    this.wordsBefore = resized(this.wordsBefore, size);
  }
}
