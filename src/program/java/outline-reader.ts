import type {
  Annotation,
  Binary,
  Expression,
  Member,
  NamedTypeReference,
  PrimitiveName,
  SourceUnit,
  TypeDeclaration,
  TypeParameter,
  TypeReference,
  Unary,
  VariableDeclaration,
} from "../model/index.ts";
import {
  arrayType,
  emptyUnit,
  fieldFrom,
  literalNode,
  methodNode,
  namedType,
  nameNode,
  primitiveType,
  selectNode,
  typeNode,
} from "./nodes.ts";
import type {
  Annotations,
  PackedConstant,
  PackedFile,
  PackedHeader,
  PackedMember,
  PackedType,
  PackedTypeParameter,
  PackedVariable,
} from "./outline-format.ts";

const NOWHERE = { start: 0, end: 0 };

/** The unit for what `writeOutline` wrote, with all offsets 0. A class's members are read when first asked for. */
export function readOutline(path: string, outline: string): SourceUnit {
  const lines = outline.split("\n");
  const file: PackedFile = JSON.parse(lines[0]!);
  const unit = emptyUnit(path, 0);
  if (file === 0) return { ...unit, modules: [] };
  const [packageName, imports, classes, descriptor] = file;
  const module = unit.modules[0]!;
  module.name = packageName;
  module.imports = imports.map(([form, name]) => ({ kind: "import", start: 0, end: 0, form, name, type: undefined }));
  module.members = classes.map((header, index) => {
    let members: Member[] | undefined;
    const get = () => (members ??= (JSON.parse(lines[index + 1]!) as PackedMember[]).map(readMember));
    return Object.defineProperty(readHeader(header, "top"), "members", { get });
  });
  if (descriptor !== 0) unit.descriptor = descriptor;
  return unit;
}

function readHeader(header: PackedHeader, nesting: TypeDeclaration["nesting"]): TypeDeclaration {
  const [name, modifiers, annotations, form, typeParameters, superclass, interfaces] = header;
  const type = typeNode(name, form, nesting, NOWHERE);
  type.modifiers = modifiers;
  type.annotations = readAnnotations(annotations);
  type.typeParameters = typeParameters.map(readTypeParameter);
  type.superclass = optionalType(superclass) as NamedTypeReference | undefined;
  type.interfaces = interfaces.map(readType) as NamedTypeReference[];
  return type;
}

function readMember(packed: PackedMember): Member {
  if (packed[0] === "c") {
    const type = readHeader(packed[1], "member");
    type.members = packed[2].map(readMember);
    return type;
  }
  if (packed[0] === "f") {
    const field = fieldFrom(readVariable(packed[1]), 0);
    if (packed[2] !== 0) field.initializer = readConstant(packed[2]);
    if (packed[3] !== 0) field.enumConstant = true;
    return field;
  }
  const [, name, modifiers, annotations, typeParameters, parameters, isVariadic, result, thrown] = packed;
  const method = methodNode(name, modifiers, NOWHERE, 0);
  method.annotations = readAnnotations(annotations);
  method.typeParameters = typeParameters.map(readTypeParameter);
  method.parameters = parameters.map(readVariable);
  if (isVariadic !== 0) method.variadic = true;
  method.result = optionalType(result);
  method.throws = thrown.map(readType);
  return method;
}

function readVariable([name, modifiers, annotations, type]: PackedVariable): VariableDeclaration {
  return {
    kind: "variable",
    start: 0,
    end: 0,
    name,
    nameStart: 0,
    modifiers,
    annotations: readAnnotations(annotations),
    typeReference: readType(type),
    initializer: undefined,
  };
}

function readTypeParameter([name, ...bounds]: PackedTypeParameter): TypeParameter {
  return { kind: "type-parameter", start: 0, end: 0, name, bounds: bounds.map(readType), key: undefined };
}

function readAnnotations(names: Annotations): Annotation[] | undefined {
  if (names === 0) return undefined;
  return names.map((name) => ({ kind: "annotation", start: 0, end: 0, type: namedType(name, 0, 0), values: [] }));
}

function optionalType(packed: PackedType | 0): TypeReference | undefined {
  return packed === 0 ? undefined : readType(packed);
}

function readType(packed: PackedType): TypeReference {
  if (typeof packed === "string") {
    return packed[0] === ":" ? primitiveType(packed.slice(1) as PrimitiveName, 0, 0) : namedType(packed, 0, 0);
  }
  switch (packed[0]) {
    case "[]":
      return arrayType(readType(packed[1]), 0);
    case "<>": {
      const type = namedType(packed[1], 0, 0);
      if (packed[2] !== 0) type.arguments = packed[2].map(readType);
      if (packed[3] !== 0) type.outer = readType(packed[3]) as NamedTypeReference;
      return type;
    }
    case "?": {
      const direction = packed[1] || undefined;
      return { kind: "wildcard-type", start: 0, end: 0, bound: optionalType(packed[2]), direction, type: undefined };
    }
    case "@": {
      const universes = packed[3].map((universe) => ({ ...NOWHERE, universe, written: "keyword" as const }));
      return Object.assign(readType(packed[1]), {
        annotations: readAnnotations(packed[2]),
        universes: universes.length === 0 ? undefined : universes,
      });
    }
  }
}

function readConstant(packed: PackedConstant): Expression {
  if (typeof packed === "string") return nameNode(packed, 0, 0);
  if (packed[0] === "'") return literalNode(packed[1], packed[2], 0, 0);
  if (packed[0] === ".") return selectNode(readConstant(packed[1]), packed[2], 0, 0);
  if (packed[0] === "()")
    return { kind: "cast", ...NOWHERE, typeReference: readType(packed[1]), operand: readConstant(packed[2]) };
  const [, operator, ...operands] = packed;
  const [first, second, third] = (operands as PackedConstant[]).map(readConstant) as [
    Expression,
    Expression?,
    Expression?,
  ];
  if (second === undefined)
    return { kind: "unary", ...NOWHERE, operator: operator as Unary["operator"], operand: first };
  if (third !== undefined)
    return { kind: "conditional", ...NOWHERE, condition: first, whenTrue: second, whenFalse: third };
  return { kind: "binary", ...NOWHERE, operator: operator as Binary["operator"], left: first, right: second };
}
