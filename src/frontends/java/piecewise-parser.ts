import type { Parser } from "web-tree-sitter";
import { resized } from "../../support/typed-arrays.ts";
import { FlatTree, type SyntaxNode } from "../syntax/flat-tree.ts";
import { flatten } from "../syntax/flatten.ts";
import { readGrammarTables } from "../syntax/grammar-tables.ts";
import { parseStrictly } from "../syntax/parse.ts";
import { endOfPiece, FILE, OPEN_BRACE, SEQUENCES, type Sequence } from "./pieces.ts";
import { type Draft, type Fault, repairPiece } from "./repair.ts";

/** The tokens that tell nothing which the node around them does not. */
export const OMITTED_TOKENS = `( ) { } [ , ; . : :: -> < > & | @ assert break case catch class continue do else enum
  extends finally for if implements import instanceof interface package permits record return switch throw throws try
  when while yield`.split(/\s+/);

export const MAXIMUM_FAULTS = 20;
const MOST_REMEMBERED_NODES = 4_000_000;

/** The nodes of a parsed piece in the store, with offsets into the piece. */
interface Template {
  first: SyntaxNode;
  end: SyntaxNode;
  depth: number;
}

/**
 * Parses a skeleton one statement or member at a time, with nested braces emptied. Without their names most pieces
 * have been seen before, so tree-sitter parses only a small part of a large project. And a syntax error spoils no
 * more than its own piece.
 */
export class PiecewiseParser {
  /** The result of `parse`, until the next one. An `ERROR` node stands for a piece that could not be repaired. */
  readonly tree: FlatTree;
  /** Offsets into the skeleton. Past the maximum, the rest of the file is not read. */
  faults: Fault[] = [];

  private readonly store: FlatTree;
  private readonly templates = new Map([FILE, ...SEQUENCES].map((sequence) => [sequence, new Map<string, Template>()]));
  private readonly sequenceBySymbol: (Sequence | undefined)[];
  private text = "";
  private partners: Int32Array = new Int32Array(0);
  /** For each piece that is being copied: where its characters are in the skeleton, then where its nodes went. */
  private stack = new Int32Array(1 << 12);

  constructor(private readonly parser: Parser) {
    const grammar = readGrammarTables(parser.language!, OMITTED_TOKENS);
    this.tree = new FlatTree(grammar);
    this.store = new FlatTree(grammar);
    this.sequenceBySymbol = grammar.typeNames.map((name) => SEQUENCES.find(({ type }) => type === name));
  }

  parse(text: string, partners: Int32Array): void {
    const { tree, store } = this;
    if (store.count > MOST_REMEMBERED_NODES) {
      store.clear();
      for (const templates of this.templates.values()) templates.clear();
    }
    this.text = text;
    this.partners = partners;
    this.faults = [];
    tree.clear();
    const root = tree.add(tree.grammar.typeNames.indexOf(FILE.type), 0, 0, text.length);
    this.addSequence(FILE, 0, text.length, 1, 0);
    tree.after[root] = tree.count;
  }

  private addSequence(sequence: Sequence, from: number, limit: number, depth: number, base: number): void {
    const templates = this.templates.get(sequence)!;
    for (let start = from; start < limit && this.faults.length <= MAXIMUM_FAULTS; ) {
      const end = endOfPiece(this.text, this.partners, start, limit, sequence);
      const piece = this.readPiece(start, end, base);
      let template = templates.get(piece);
      if (template === undefined) {
        template = this.parsePiece(sequence, piece) ?? this.parseStub(sequence, piece);
        if (template !== undefined) templates.set(piece, template);
        else template = this.repair(sequence, piece, base, end);
      }
      if (template === undefined) this.tree.add(this.tree.grammar.errorSymbol, 0, start, end);
      else this.copy(template, depth, base, base + piece.length);
      start = end;
    }
  }

  /** The piece with its braces emptied. The skeleton offset of each of its characters goes on the stack. */
  private readPiece(start: number, end: number, base: number): string {
    const { text } = this;
    let piece = "";
    let pending = start;
    let top = base;
    for (let at = start; at < end; at++) {
      if (top >= this.stack.length) this.stack = resized(this.stack, top * 2);
      this.stack[top++] = at;
      if (text.charCodeAt(at) !== OPEN_BRACE) continue;
      piece += text.slice(pending, at + 1);
      pending = this.partners[at]!;
      at = pending - 1;
    }
    return piece + text.slice(pending, end);
  }

  /** `draft` is given for a repaired piece, whose offsets are then those of the piece as written. */
  private parsePiece({ type, prefix, suffix }: Sequence, piece: string, draft?: Draft): Template | undefined {
    const parsed = parseStrictly(this.parser, prefix + piece + suffix);
    if (parsed === undefined) return undefined;
    const { store } = this;
    let container = store.count;
    store.depth = 0;
    flatten(parsed, store);
    parsed.delete();
    while (store.type(container) !== type) container++;
    const template = { first: container + 1, end: store.after[container]!, depth: store.depth };
    for (let node = template.first; node < template.end; node++) {
      store.starts[node]! -= prefix.length;
      store.ends[node]! -= prefix.length;
      if (draft !== undefined) moveToWritten(store, node, draft.origins);
    }
    return template;
  }

  /** Specification stubs declare constructors with `;` for a body. The grammar has none, so it gets `{}` in its place. */
  private parseStub(sequence: Sequence, piece: string): Template | undefined {
    if (sequence.type !== "class_body" || !/\)(?:throws[ x,]+)?;$/.test(piece) || piece.includes("=")) return undefined;
    const text = `${piece.slice(0, -1)}{}`;
    return this.parsePiece(sequence, text, { text, origins: [...Array.from(piece, (_, at) => at), -1] });
  }

  private repair(sequence: Sequence, piece: string, base: number, end: number): Template | undefined {
    const { faults, mended } = repairPiece(this.parser, sequence.prefix, piece, sequence.suffix);
    for (const { at, missing } of faults)
      this.faults.push({ at: at < piece.length ? this.stack[base + at]! : end, missing });
    return mended && this.parsePiece(sequence, mended.text, mended);
  }

  private copy({ first, end, depth: ownDepth }: Template, depth: number, offsets: number, places: number): void {
    const { tree, store } = this;
    const top = places + end - first + 1;
    if (top > this.stack.length) this.stack = resized(this.stack, top * 2);
    if (depth + ownDepth > tree.depth) tree.depth = depth + ownDepth;
    for (let node = first; node < end; node++) {
      const { stack } = this;
      const symbol = store.symbols[node]!;
      const last = store.ends[node]! - 1;
      const stop = last < 0 ? stack[offsets]! : stack[offsets + last]! + 1;
      const start = store.starts[node]! > last ? stop : stack[offsets + store.starts[node]!]!;
      stack[places + node - first] = tree.add(symbol, store.fields[node]!, start, stop);
      const nested = this.sequenceBySymbol[symbol];
      if (nested !== undefined) this.addSequence(nested, start + 1, stop - 1, depth + ownDepth, top);
    }
    const { stack } = this;
    stack[top - 1] = tree.count;
    for (let node = first; node < end; node++) {
      tree.after[stack[places + node - first]!] = stack[places + store.after[node]! - first]!;
    }
  }
}

/** A node of which nothing was written gets no extent. */
function moveToWritten(store: FlatTree, node: SyntaxNode, origins: number[]): void {
  const upToEnd = origins.slice(0, store.ends[node]);
  store.ends[node] = (upToEnd.findLast((origin) => origin >= 0) ?? -1) + 1;
  store.starts[node] = upToEnd.slice(store.starts[node]).find((origin) => origin >= 0) ?? store.ends[node]!;
}
