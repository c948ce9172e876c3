// Random stratified programs, and a naive evaluator for them that shares no code with the engine.
import fc from "fast-check";
import type { Inputs } from "./support.ts";

/** A variable, `_` or a number. */
export type Term = string | number;
export interface Atom {
  relation: string;
  terms: Term[];
}
export interface Rule {
  head: Atom;
  positive: Atom[];
  negative: Atom[];
  tests: { left: Term; operator: "=" | "!=" | "<" | ">="; right: Term }[];
  /** Gives `total` its value. The target `t` is local to it. */
  aggregate?: { operator: "count" | "sum" | "min" | "max"; atoms: Atom[] };
  /** Gives `next` the value after this term's, in a ring. */
  successorOf?: Term;
}
export interface RandomProgram {
  rules: Rule[];
  inputs: Inputs;
}

const RING = 7;
/** A rule reads relations of its own level and below, and negates or aggregates those below. */
export const RELATIONS = [
  { name: "one", arity: 1, level: 0 },
  { name: "two", arity: 2, level: 0 },
  { name: "three", arity: 3, level: 0 },
  { name: "p", arity: 2, level: 1 },
  { name: "q", arity: 2, level: 1 },
  { name: "r", arity: 1, level: 1 },
  { name: "flag", arity: 0, level: 2 },
  { name: "s", arity: 3, level: 2 },
  { name: "u", arity: 2, level: 2 },
];

const value = fc.integer({ min: -1, max: 5 });
const oneOf = <T>(choices: T[]) => fc.constantFrom(...choices);
const termOver = (names: string[]): fc.Arbitrary<Term> =>
  names.length === 0 ? value : fc.oneof({ arbitrary: oneOf(names), weight: 7 }, { arbitrary: value, weight: 1 });
const tupleOf = <T>(arity: number, element: fc.Arbitrary<T>) =>
  fc.array(element, { minLength: arity, maxLength: arity });
const atomOver = (relations: typeof RELATIONS, names: string[]): fc.Arbitrary<Atom> =>
  oneOf(relations).chain(({ name, arity }) =>
    tupleOf(arity, termOver(names)).map((terms) => ({ relation: name, terms })),
  );
const rarely = <T>(arbitrary: fc.Arbitrary<T>) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const few = <T>(arbitrary: fc.Arbitrary<T>) => rarely(arbitrary).map((element) => (element ? [element] : []));

function ruleFor(target: (typeof RELATIONS)[number]): fc.Arbitrary<Rule> {
  const readable = RELATIONS.filter(({ level }) => level <= target.level);
  const lower = readable.filter(({ level }) => level < target.level);
  return fc.array(atomOver(readable, ["x", "y", "z", "w", "_"]), { minLength: 1, maxLength: 3 }).chain((positive) => {
    const bound = positive.flatMap(({ terms }) => terms).filter((term): term is string => /^[w-z]$/.test(`${term}`));
    const aggregate = fc.record({
      operator: oneOf(["count", "sum", "min", "max"] as const),
      atoms: fc
        .tuple(termOver([...bound, "_"]), few(atomOver(lower, [...bound, "t", "_"])))
        .map(([other, more]) => [{ relation: "two", terms: [other, "t"] }, ...more]),
    });
    return fc.record({ aggregate: rarely(aggregate), successorOf: rarely(termOver(bound)) }).chain((extras) => {
      const names = [
        ...bound,
        ...(extras.aggregate ? ["total"] : []),
        ...(extras.successorOf === undefined ? [] : ["next"]),
      ];
      const test = fc.record({
        left: termOver(names),
        operator: oneOf(["=", "!=", "<", ">="] as const),
        right: termOver(names),
      });
      return fc
        .record({ head: atomOver([target], names), negative: few(atomOver(lower, [...names, "_"])), tests: few(test) })
        .map((parts) => ({ positive, ...extras, ...parts }));
    });
  });
}

const tuples = (arity: number, most: number) => fc.array(tupleOf(arity, value), { maxLength: most, size: "max" });

export const randomProgram: fc.Arbitrary<RandomProgram> = fc.record({
  rules: fc.array(oneOf(RELATIONS.filter(({ level }) => level > 0)).chain(ruleFor), { minLength: 6, maxLength: 16 }),
  inputs: fc.record({ one: tuples(1, 5), two: tuples(2, 20), three: tuples(3, 250), p: tuples(2, 4) }),
});

const showAtom = ({ relation, terms }: Atom) => `${relation}(${terms.join(", ")})`;

function showRule({ head, positive, negative, tests, aggregate, successorOf }: Rule): string {
  const body = [
    ...tests.map(({ left, operator, right }) => `${left} ${operator} ${right}`),
    ...negative.map((atom) => `!${showAtom(atom)}`),
    ...positive.map(showAtom),
  ];
  if (successorOf !== undefined) body.push(`next = (${successorOf} + 1) % ${RING}`);
  if (aggregate) {
    const target = aggregate.operator === "count" ? "" : "t";
    body.push(`total = ${aggregate.operator} ${target} : { ${aggregate.atoms.map(showAtom).join(", ")} }`);
  }
  return `${showAtom(head)} :- ${body.join(", ")}.`;
}

/** Rule `n` stands on line `n + 1`. */
export function sourceOf({ rules, inputs }: RandomProgram): string {
  const declarations = RELATIONS.map(({ name, arity }) => {
    const columns = Array.from({ length: arity }, (_, column) => `c${column}: number`);
    return `.decl ${name}(${columns.join(", ")})`;
  });
  return [...rules.map(showRule), ...declarations, `.input ${Object.keys(inputs).join(", ")}`, ""].join("\n");
}

type Binding = Record<string, number>;
export type Model = Record<string, number[][]>;

function solutions(atoms: Atom[], start: Binding, rowsOf: (atom: Atom, index: number) => number[][]): Binding[] {
  const extend = (binding: Binding, { terms }: Atom, row: number[]): Binding[] => {
    const extended = { ...binding };
    for (const [column, term] of terms.entries()) {
      if (term === "_") continue;
      if (typeof term === "string") extended[term] ??= row[column]!;
      if ((typeof term === "string" ? extended[term] : term) !== row[column]) return [];
    }
    return [extended];
  };
  return atoms.reduce(
    (bindings, atom, index) => bindings.flatMap((one) => rowsOf(atom, index).flatMap((row) => extend(one, atom, row))),
    [start],
  );
}

/** The heads that a rule derives. With `premises`, each positive atom may use only its one row. */
export function consequences(rule: Rule, model: Model, premises?: number[][]): number[][] {
  const stored = (atom: Atom) => model[atom.relation]!;
  let bindings: Binding[] = [{}];
  for (const [index, atom] of rule.positive.entries()) {
    const rows = () => (premises ? [premises[index]!] : stored(atom));
    const found = bindings.flatMap((binding) => solutions([atom], binding, rows));
    bindings = [...new Map(found.map((binding) => [JSON.stringify(binding), binding])).values()];
  }
  return bindings.flatMap((binding) => {
    const known = (term: Term) => (typeof term === "string" ? binding[term]! : term);
    if (rule.successorOf !== undefined) binding.next = ((known(rule.successorOf) + 1) % RING) | 0;
    if (rule.aggregate) {
      const found = solutions(rule.aggregate.atoms, binding, stored).map(({ t }) => t!);
      const items = rule.aggregate.atoms.length > 1 ? [...new Set(found)] : found;
      const sum = items.reduce((total, item) => total + item, 0);
      binding.total = { count: items.length, sum, min: Math.min(...items), max: Math.max(...items) }[
        rule.aggregate.operator
      ];
      if (!Number.isFinite(binding.total)) return [];
    }
    const passes = rule.tests.every(({ left, operator, right }) => {
      const difference = known(left) - known(right);
      return { "=": difference === 0, "!=": difference !== 0, "<": difference < 0, ">=": difference >= 0 }[operator];
    });
    const refuted = rule.negative.some((atom) => solutions([atom], binding, stored).length > 0);
    return passes && !refuted ? [rule.head.terms.map(known)] : [];
  });
}

export function evaluateNaively({ rules, inputs }: RandomProgram): Model {
  const model: Model = Object.fromEntries(RELATIONS.map(({ name }) => [name, []]));
  const seen = new Set<string>();
  const add = (relation: string, row: number[]) => {
    if (!seen.has(`${relation} ${row}`)) model[relation]!.push(row);
    seen.add(`${relation} ${row}`);
  };
  for (const [relation, rows] of Object.entries(inputs)) for (const row of rows) add(relation, row as number[]);
  for (const level of [1, 2]) {
    const active = rules.filter(({ head }) => RELATIONS.find(({ name }) => name === head.relation)!.level === level);
    for (let before = -1; before < seen.size; ) {
      before = seen.size;
      for (const rule of active) for (const row of consequences(rule, model)) add(rule.head.relation, row);
    }
  }
  return model;
}
