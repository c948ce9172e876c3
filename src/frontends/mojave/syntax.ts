import type { Parser } from "web-tree-sitter";
import type { Problem } from "../../program/model/index.ts";
import { FlatTree, NONE, ROOT } from "../syntax/flat-tree.ts";
import { flatten } from "../syntax/flatten.ts";
import { type GrammarTables, readGrammarTables } from "../syntax/grammar-tables.ts";
import { depthProblem } from "../syntax/limits.ts";
import { parseStrictly } from "../syntax/parse.ts";

interface Source {
  tree: FlatTree;
  text: string;
  isNamed: readonly boolean[];
}

/** A node of a flat tree that knows its text and its parent. Comments are no one's children. */
export class SyntaxNode {
  readonly type: string;
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly source: Source,
    private readonly index: number,
    readonly parent?: SyntaxNode,
  ) {
    this.type = source.tree.type(index);
    this.start = source.tree.starts[index]!;
    this.end = source.tree.ends[index]!;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get fieldName(): string {
    return this.source.tree.fieldName(this.index);
  }

  /** Whether this is a phrase or a name, as opposed to a keyword or a sign. */
  get isNamed(): boolean {
    return this.source.isNamed[this.source.tree.symbols[this.index]!]!;
  }

  get children(): SyntaxNode[] {
    const children = this.source.tree.children(this.index).map((child) => new SyntaxNode(this.source, child, this));
    return children.filter(({ type }) => type !== "comment");
  }

  /** Where the first token after this node starts, if there is one. */
  get nextStart(): number | undefined {
    const { tree } = this.source;
    let next = tree.after[this.index]!;
    while (next < tree.count && tree.type(next) === "comment") next += 1;
    return next < tree.count ? tree.starts[next] : undefined;
  }

  field(name: string): SyntaxNode | undefined {
    const child = this.source.tree.field(this.index, name);
    return child === NONE ? undefined : new SyntaxNode(this.source, child, this);
  }

  /** Whether this node or one below it passes the test. */
  contains(test: (node: SyntaxNode) => boolean): boolean {
    return test(this) || this.children.some((child) => child.contains(test));
  }
}

let grammar: { tables: GrammarTables; isNamed: boolean[] } | undefined;

/** The root of a text's tree, or the limit that it passes. There is neither where it does not parse. */
export function parse(parser: Parser, text: string): SyntaxNode | Problem | undefined {
  const parsed = parseStrictly(parser, text);
  if (parsed === undefined) return undefined;
  const { language } = parsed;
  grammar ??= {
    tables: readGrammarTables(language),
    isNamed: Array.from({ length: language.nodeTypeCount }, (_, symbol) => language.nodeTypeIsNamed(symbol)),
  };
  const tree = new FlatTree(grammar.tables);
  flatten(parsed, tree);
  parsed.delete();
  return (
    depthProblem(tree, (node) => tree.starts[node]!) ?? new SyntaxNode({ tree, text, isNamed: grammar.isNamed }, ROOT)
  );
}
