import { dirname, isAbsolute, join, normalize } from "node:path";
import { messageOf, UserError } from "../../support/user-error.ts";
import { DatalogError, type Position, unsupported } from "../error.ts";
import type { Component, ComponentReference, Item, RelationDeclaration, TypeDeclaration } from "./ast.ts";
import { parseClause } from "./clauses.ts";
import { Cursor } from "./cursor.ts";
import type { Token } from "./lexer.ts";

export type Read = (path: string) => string;

/** They tune Soufflé's evaluation and leave the meaning alone. */
const IGNORED_QUALIFIERS = ["btree", "brie", "no_inline", "no_magic"];
const UNSUPPORTED_QUALIFIERS = ["eqrel", "btree_delete", "inline", "magic", "overridable", "input", "output"];
const MAXIMUM_INCLUDE_DEPTH = 50;

/** The items of a file, with those of included files in their place. */
export function parseProgram(entry: string, read: Read): Item[] {
  return new Parser(read).file(entry, { file: entry, line: 1, column: 1 });
}

class Parser {
  private readonly read: Read;
  private readonly includedOnce = new Set<string>();
  private readonly open: string[] = [];

  constructor(read: Read) {
    this.read = read;
  }

  file(path: string, at: Position): Item[] {
    const key = normalize(path);
    if (this.includedOnce.has(key)) return [];
    if (this.open.includes(key) || this.open.length > MAXIMUM_INCLUDE_DEPTH) {
      throw new DatalogError(at, `\`${path}\` includes itself; start it with \`#pragma once\``);
    }
    const cursor = new Cursor(path, this.text(path, at));
    this.open.push(key);
    const items = this.items(cursor, () => cursor.peek().kind === "end");
    this.open.pop();
    return items;
  }

  private text(path: string, at: Position): string {
    try {
      return this.read(path);
    } catch (error) {
      throw new DatalogError(
        at,
        error instanceof UserError ? error.message : `cannot read \`${path}\`: ${messageOf(error)}`,
      );
    }
  }

  private items(cursor: Cursor, atEnd: () => boolean): Item[] {
    const items: Item[][] = [];
    while (!atEnd()) {
      const { kind } = cursor.peek();
      if (kind === "directive") items.push(this.directive(cursor, cursor.next()));
      else if (kind === "name" || kind === "keyword") items.push([parseClause(cursor)]);
      else throw cursor.unexpected("a directive, a fact or a rule");
    }
    return items.flat();
  }

  private directive(cursor: Cursor, { text, at, comment }: Token): Item[] {
    if (text === ".once" || (text === "#pragma" && cursor.accept("once"))) {
      this.includedOnce.add(normalize(at.file));
      return [];
    }
    switch (text) {
      case "#include":
      case ".include": {
        const path = cursor.take("string", "a path in quotes").text;
        return this.file(isAbsolute(path) ? path : join(dirname(at.file), path), at);
      }
      case ".type":
        return [parseType(cursor)];
      case ".decl":
        return parseRelations(cursor, comment);
      case ".input":
      case ".output": {
        const relations = cursor.separated(",", () => cursor.qualifiedName("a relation"));
        if (cursor.sees("(")) throw unsupported(at, `parameters of \`${text}\``);
        return relations.map((relation) => ({ kind: text === ".input" ? "input" : "output", relation }));
      }
      case ".comp":
        return [cursor.nested(() => this.component(cursor))];
      case ".init": {
        const name = cursor.name("a name for the instance");
        cursor.expect("=");
        return [{ kind: "instance", name, component: parseComponentReference(cursor) }];
      }
      case ".plan":
        throw new DatalogError(at, "`.plan` must follow a rule");
      default:
        throw unsupported(at, `\`${text}\``);
    }
  }

  private component(cursor: Cursor): Component {
    const signature = parseComponentReference(cursor);
    const bases = cursor.accept(":") ? cursor.separated(",", () => parseComponentReference(cursor)) : [];
    cursor.expect("{");
    return { kind: "component", signature, bases, items: this.items(cursor, () => cursor.accept("}")) };
  }
}

function parseComponentReference(cursor: Cursor): ComponentReference {
  const name = cursor.name("a component");
  if (!cursor.accept("<")) return { name, types: [] };
  const types = cursor.separated(",", () => cursor.name("a type"));
  cursor.expect(">", "`,` or `>`");
  return { name, types };
}

function parseType(cursor: Cursor): TypeDeclaration {
  const name = cursor.name("a name for the type");
  if (cursor.accept("<:")) return { kind: "type", name, form: "subtype", of: [cursor.qualifiedName("a type")] };
  cursor.expect("=", "`<:` or `=`");
  if (cursor.sees("[")) throw unsupported(cursor.peek().at, "records");
  const of = cursor.separated("|", () => cursor.qualifiedName("a type"));
  if (cursor.sees("{")) throw unsupported(cursor.peek().at, "algebraic data types");
  return { kind: "type", name, form: "union", of };
}

function parseRelations(cursor: Cursor, comment: string): RelationDeclaration[] {
  const names = cursor.separated(",", () => cursor.name("a name for the relation"));
  const columns = cursor.parenthesized(() => {
    const name = cursor.name("a name for the column");
    cursor.expect(":");
    return { name, type: cursor.qualifiedName("a type") };
  });
  while (IGNORED_QUALIFIERS.some((qualifier) => cursor.sees(qualifier))) cursor.next();
  const { at, text } = cursor.peek();
  if (UNSUPPORTED_QUALIFIERS.some((qualifier) => cursor.sees(qualifier))) {
    throw unsupported(at, `the qualifier \`${text}\``);
  }
  if (cursor.sees("choice") && cursor.sees("-", 1)) throw unsupported(at, "`choice-domain`");
  return names.map((name) => ({ kind: "relation", name, columns, comment }));
}
