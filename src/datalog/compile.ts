import type { CompiledProgram } from "./api.ts";
import { allLiterals, isAtom, isVariable, type ProgramData, type Stratum } from "./ir.ts";
import { loadCompiled } from "./load.ts";
import { Declarations } from "./semantics/declarations.ts";
import { type FlatRule, flatten } from "./semantics/flatten.ts";
import { checkGrounding } from "./semantics/grounding.ts";
import { instantiate, type Scope } from "./semantics/scopes.ts";
import { stratify } from "./semantics/stratify.ts";
import { isPrimitive } from "./semantics/types.ts";
import { checkTypes } from "./semantics/typing.ts";
import { parseProgram, type Read } from "./syntax/parser.ts";

const NOTHING: ProgramData = { types: [], relations: [], strata: [], extensions: [] };

/** Throws a `DatalogError` for a faulty program. */
export function compile(entry: string, read: Read): CompiledProgram {
  return loadCompiled(translate(NOTHING, [], "", entry, read));
}

/** What `readCompiled` takes: a line of JSON that describes the program, and then one for each stratum. */
export function writeCompiled({ data: { strata, ...description } }: CompiledProgram): string {
  return [JSON.stringify(description), ...strata].join("\n");
}

/**
 * Adds a user's program to `base`. It can use the types of `base` and read the `visible` relations, but not add to them.
 * What it declares is named `namespace.name` in the result, and so clashes with nothing.
 */
export function extend(
  base: CompiledProgram,
  visible: readonly string[],
  entry: string,
  read: Read,
  namespace = `user${base.data.extensions.length + 1}`,
): CompiledProgram {
  const data = translate(base.data, visible, `${namespace}.`, entry, read);
  return loadCompiled({ ...data, extensions: [...data.extensions, { namespace, entry }] });
}

function translate(base: ProgramData, visible: readonly string[], prefix: string, entry: string, read: Read) {
  const items = instantiate(parseProgram(entry, read), prefix, baseScope(base, visible));
  const declarations = new Declarations(items, base);
  const rules = items.flatMap(({ item, scope }) => (item.kind === "clause" ? flatten(item, scope, declarations) : []));
  const dependencies = new Map([...declarations.own.keys()].map((relation) => [relation, new Set<string>()]));
  for (const rule of rules) {
    checkGrounding(rule);
    checkTypes(rule, declarations);
    for (const atom of allLiterals(rule.body).filter(isAtom)) dependencies.get(rule.head.relation)!.add(atom.relation);
  }
  const strata = stratify(dependencies, rules).map((relations): Stratum => ({ relations, facts: [], rules: [] }));
  const indexOf = new Map(strata.flatMap(({ relations }, index) => relations.map((relation) => [relation, index])));
  for (const rule of rules) addRule(strata[indexOf.get(rule.head.relation)!]!, rule);
  const relations = [...declarations.own.values()].map((schema) => ({
    ...schema,
    stratum: base.strata.length + indexOf.get(schema.name)!,
    dependencies: [...dependencies.get(schema.name)!],
  }));
  return {
    types: [...declarations.types],
    relations: [...base.relations, ...relations],
    strata: [...base.strata, ...strata.map((stratum) => JSON.stringify(stratum))],
    extensions: base.extensions,
  } satisfies ProgramData;
}

function baseScope(base: ProgramData, visible: readonly string[]): Scope {
  const names = {
    type: new Set(base.types.map(([name]) => name)),
    relation: new Set(base.relations.map(({ name }) => name).filter((name) => visible.includes(name))),
  };
  return {
    prefix: "",
    resolve: (kind, name) => (names[kind].has(name) || (kind === "type" && isPrimitive(name)) ? name : undefined),
  };
}

function addRule(stratum: Stratum, { head, body, source }: FlatRule): void {
  if (body.length > 0) stratum.rules.push({ head, body, source });
  else stratum.facts.push([head.relation, head.operands.flatMap((value) => (isVariable(value) ? [] : value.constant))]);
}
