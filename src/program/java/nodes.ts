import type {
  Expression,
  FieldDeclaration,
  Literal,
  MethodDeclaration,
  Name,
  NamedTypeReference,
  New,
  PrimitiveName,
  Select,
  SourceUnit,
  Span,
  This,
  TypeDeclaration,
  TypeReference,
  VariableDeclaration,
} from "../model/index.ts";

// The nodes that are built in more than one place. They list the slots that resolution fills, so that each kind keeps
// one shape, which the engine runs much faster on.

export const CONSTRUCTOR = "<init>";

export function nameNode(name: string, start: number, end: number): Name {
  return { kind: "name", start, end, name, type: undefined, binding: undefined };
}

export function selectNode(target: Expression, name: string, start: number, end: number): Select {
  return { kind: "select", start, end, target, name, type: undefined, binding: undefined };
}

export function thisNode(kind: This["kind"], start: number, end: number, qualifier?: NamedTypeReference): This {
  return { kind, start, end, qualifier, type: undefined };
}

export function literalNode(form: Literal["form"], text: string, start: number, end: number): Literal {
  return { kind: "literal", start, end, form, text, type: undefined };
}

export function newNode(typeReference: NamedTypeReference, values: Expression[], start: number, end: number): New {
  return { kind: "new", start, end, typeReference, arguments: values, type: undefined, callee: undefined };
}

export function namedType(name: string, start: number, end: number): NamedTypeReference {
  return { kind: "named-type", start, end, name, arguments: undefined, type: undefined };
}

export function arrayType(element: TypeReference, end: number): TypeReference {
  return { kind: "array-type", start: element.start, end, element, type: undefined };
}

export function inferredType(start: number, end: number): TypeReference {
  return { kind: "inferred-type", start, end, type: undefined };
}

export function primitiveType(name: PrimitiveName, start: number, end: number): TypeReference {
  return { kind: "primitive-type", start, end, name, type: undefined };
}

export function fieldFrom(declared: VariableDeclaration, implied: number): FieldDeclaration {
  return {
    kind: "field",
    start: declared.start,
    end: declared.end,
    name: declared.name,
    nameStart: declared.nameStart,
    modifiers: declared.modifiers | implied,
    annotations: declared.annotations,
    typeReference: declared.typeReference,
    initializer: declared.initializer,
    enumConstant: undefined,
    key: undefined,
    container: undefined,
    constant: undefined,
  };
}

/** A method with no parameters, result or body as yet. */
export function methodNode(name: string, modifiers: number, span: Span, nameStart: number): MethodDeclaration {
  return {
    kind: "method",
    start: span.start,
    end: span.end,
    name,
    nameStart,
    modifiers,
    annotations: undefined,
    form: name === CONSTRUCTOR ? "constructor" : "method",
    typeParameters: [],
    parameters: [],
    variadic: undefined,
    result: undefined,
    throws: [],
    body: undefined,
    key: undefined,
    container: undefined,
    overrides: undefined,
  };
}

export function typeNode(
  name: string,
  form: TypeDeclaration["form"],
  nesting: TypeDeclaration["nesting"],
  span: Span,
): TypeDeclaration {
  return {
    kind: "type",
    start: span.start,
    end: span.end,
    name,
    nameStart: span.start,
    modifiers: 0,
    annotations: undefined,
    form,
    nesting,
    typeParameters: [],
    superclass: undefined,
    interfaces: [],
    permits: undefined,
    members: [],
    key: undefined,
    container: undefined,
    localClasses: undefined,
    supertypes: undefined,
    module: undefined,
  };
}

/** A file that holds an empty share of the unnamed package. */
export function emptyUnit(path: string, end: number): SourceUnit {
  return {
    path,
    language: "java",
    modules: [
      {
        kind: "module",
        start: 0,
        end,
        name: "",
        nameStart: 0,
        modifiers: 0,
        form: "package",
        references: [],
        imports: [],
        members: [],
      },
    ],
    problems: [],
    directives: [],
  };
}
