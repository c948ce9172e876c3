import type {
  ImportDeclaration,
  Literal,
  ModuleDescriptor,
  TypeDeclaration,
  UniverseModifier,
} from "../model/index.ts";

// An outline is lines of JSON: the file's header, then the members of each top-level class. It has no offsets.

/** Annotations are their names alone; 0 stands for what is absent. */
export type Annotations = string[] | 0;

export type PackedType =
  /** A class or type variable by its name, or a primitive type by its name after a colon. */
  | string
  | [kind: "[]", element: PackedType]
  | [kind: "<>", name: string, values: PackedType[] | 0, outer: PackedType | 0]
  | [kind: "?", direction: "extends" | "super" | 0, bound: PackedType | 0]
  | [kind: "@", type: PackedType, annotations: Annotations, keywords: UniverseModifier["universe"][]];

export type PackedConstant =
  /** A simple name. */
  | string
  | [kind: "'", form: Literal["form"], text: string]
  | [kind: ".", target: PackedConstant, name: string]
  | [kind: "()", type: PackedType, operand: PackedConstant]
  /** An operator with one, two or three operands. */
  | [kind: "+", operator: string, first: PackedConstant, second?: PackedConstant, third?: PackedConstant];

export type PackedTypeParameter = [name: string, ...bounds: PackedType[]];
export type PackedVariable = [name: string, modifiers: number, annotations: Annotations, type: PackedType];

export type PackedHeader = [
  name: string,
  modifiers: number,
  annotations: Annotations,
  form: TypeDeclaration["form"],
  typeParameters: PackedTypeParameter[],
  superclass: PackedType | 0,
  interfaces: PackedType[],
];

export type PackedMember =
  | [kind: "c", header: PackedHeader, members: PackedMember[]]
  | [kind: "f", field: PackedVariable, constant: PackedConstant | 0, isEnumConstant: number]
  | [
      kind: "m",
      name: string,
      modifiers: number,
      annotations: Annotations,
      typeParameters: PackedTypeParameter[],
      parameters: PackedVariable[],
      isVariadic: number,
      result: PackedType | 0,
      thrown: PackedType[],
    ];

/** A file that could not be read has no header. */
export type PackedFile =
  | [
      packageName: string,
      imports: [ImportDeclaration["form"], string][],
      classes: PackedHeader[],
      descriptor: ModuleDescriptor | 0,
    ]
  | 0;
