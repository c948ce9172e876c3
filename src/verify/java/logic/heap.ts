import { type FieldDeclaration, has, Modifier, type Type } from "../../../program/model/index.ts";
import {
  arraySort,
  type Command,
  declareSort,
  type Sort,
  type Term,
  type Variable,
  variable,
} from "../../language/index.ts";
import { isStatic } from "../program/syntax.ts";
import { primitiveName } from "../program/types.ts";
import { TEXT } from "./texts.ts";
import { COUNTER, INT32, REFERENCE } from "./theory.ts";

/**
 * One part of the store. A field's maps objects to values, and that of a kind of array maps arrays to their elements.
 * What it holds for an object that is not yet allocated is what that object will start with.
 */
export interface Heap {
  variable: Variable;
  shape: "static" | "field" | "elements";
  /** Changed by the constructor or the class's initializer alone. */
  final: boolean;
}

/** The values of the variables at some time. */
export interface State {
  get(variable: Variable): Term;
}

export const CURRENT: State = { get: (variable) => variable };

/** The state at one point of a procedure. A variable is copied there when it is first asked for. */
export class Snapshot implements State {
  readonly commands: Command[] = [];
  private readonly copies = new Map<Variable, Variable>();

  constructor(private readonly onCopy: (copy: Variable, original: Variable) => void) {}

  get(original: Variable): Term {
    if (!this.copies.has(original)) {
      const copy = variable(`old_${original.name}`, original.sort);
      this.copies.set(original, copy);
      this.onCopy(copy, original);
      this.commands.push({ kind: "assign", variable: copy, value: original });
    }
    return this.copies.get(original)!;
  }
}

export const VERSION = declareSort("Version");

/** The parts of the store that one proof mentions. */
export class Store {
  readonly clock = variable("clock", COUNTER);
  /** Changes with every write. Pure methods and model fields are functions of it. */
  readonly version = variable("version", VERSION);
  private readonly heaps = new Map<FieldDeclaration | string, Heap>();

  get all(): Heap[] {
    return [...this.heaps.values()];
  }

  field(field: FieldDeclaration, sort: Sort): Heap {
    const final = has(field, Modifier.final) && !has(field, Modifier.model);
    if (isStatic(field)) return this.heap(field, field.name, sort, "static", final);
    return this.heap(field, field.name, arraySort(REFERENCE, sort), "field", final);
  }

  elements(element: Type, sort: Sort): Heap {
    const name = `${primitiveName(element) ?? "reference"}_elements`;
    return this.heap(name, name, arraySort(REFERENCE, arraySort(INT32, sort)), "elements", false);
  }

  get builders(): Heap {
    return this.heap("builders", "builders", arraySort(REFERENCE, TEXT), "field", false);
  }

  private heap(key: FieldDeclaration | string, name: string, sort: Sort, shape: Heap["shape"], final: boolean): Heap {
    if (!this.heaps.has(key)) this.heaps.set(key, { variable: variable(name, sort), shape, final });
    return this.heaps.get(key)!;
  }
}
