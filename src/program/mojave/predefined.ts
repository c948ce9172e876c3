// The three types that every Mojave program has (Müller 2002, appendix B).

import {
  type Binary,
  type MethodDeclaration,
  Modifier,
  type SourceUnit,
  type TypeDeclaration,
  type TypeReference,
} from "../model/index.ts";

export const PREDEFINED_MODULE = "(predefined)";

type Operand = "int" | "boolean" | "Object";

/** Each row has the result, the parameters, and the methods of `Operator` with that signature. */
const OPERATORS: [Operand, Operand[], string[]][] = [
  ["boolean", ["Object", "Object"], ["equalO", "notequalO"]],
  ["boolean", ["boolean", "boolean"], ["equalB", "condAnd", "condOr"]],
  ["boolean", ["boolean"], ["not"]],
  ["boolean", ["int", "int"], ["equalI", "less", "greater"]],
  ["int", ["int", "int"], ["plus", "minus", "times", "div", "mod"]],
];

/** Each predefined method applies an operator to its receiver and arguments; `not(a)` is `a == false`. */
export const PREDEFINED_OPERATORS: Record<string, Binary["operator"]> = {
  equals: "==",
  equalO: "==",
  equalB: "==",
  equalI: "==",
  not: "==",
  notequalO: "!=",
  condAnd: "&",
  condOr: "|",
  plus: "+",
  minus: "-",
  times: "*",
  div: "/",
  mod: "%",
  less: "<",
  greater: ">",
};

const NOWHERE = { start: 0, end: 0 };
const declared = (name: string, modifiers: number) => ({ ...NOWHERE, name, nameStart: 0, modifiers });

function reference(name: Operand): TypeReference {
  if (name !== "Object") return { kind: "primitive-type", ...NOWHERE, name };
  return {
    kind: "named-type",
    ...NOWHERE,
    name,
    universes: [{ ...NOWHERE, universe: "readonly", written: "keyword" }],
  };
}

function method(name: string, modifiers: number, result: Operand, parameters: Operand[]): MethodDeclaration {
  return {
    kind: "method",
    ...declared(name, modifiers | Modifier.public | Modifier.native | Modifier.pure),
    form: "method",
    typeParameters: [],
    parameters: parameters.map((type, index) => ({
      kind: "variable",
      ...declared("ab"[index]!, 0),
      typeReference: reference(type),
    })),
    result: reference(result),
    throws: [],
  };
}

function type(name: string, form: "class" | "interface", members: MethodDeclaration[]): TypeDeclaration {
  return {
    kind: "type",
    ...declared(name, Modifier.public),
    form,
    nesting: "top",
    typeParameters: [],
    interfaces: [],
    members,
  };
}

export function predefinedUnit(): SourceUnit {
  const operators = OPERATORS.flatMap(([result, parameters, names]) =>
    names.map((name) => method(name, Modifier.static, result, parameters)),
  );
  const members = [
    type("Object", "class", [method("equals", 0, "boolean", ["Object"])]),
    type("Interface", "interface", []),
    type("Operator", "class", operators),
  ];
  return {
    path: PREDEFINED_MODULE,
    language: "mojave",
    library: true,
    modules: [
      { kind: "module", ...declared(PREDEFINED_MODULE, 0), form: "book", references: [], imports: [], members },
    ],
    problems: [],
    directives: [],
  };
}
