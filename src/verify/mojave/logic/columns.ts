import { typeKey } from "../../../facts/keys.ts";
import type { FieldDeclaration, ModuleDeclaration, Type } from "../../../program/model/index.ts";
import { qualifiedName } from "../../../program/mojave/problems.ts";
import { describeType, elementOf, isReference, typeOf } from "../../../program/mojave/types.ts";
import type { Builder } from "../../java/logic/builder.ts";
import {
  and,
  arraySort,
  BOOL,
  type Command,
  constant,
  equal,
  INT,
  implies,
  integer,
  or,
  type Sort,
  select,
  type Term,
  TRUE,
  within,
} from "../../language/index.ts";
import { holderOf, isAbstract } from "../program/scope.ts";
import { axiom, type LogicFunction, logicFunction } from "./axioms.ts";
import type { Classes } from "./classes.ts";
import { unless } from "./elimination.ts";
import { isNull, isObject, STORE, sortOf, VALUE, zeroOf } from "./values.ts";

/**
 * A part of the store. `of` maps a store to the part's content: for a field, an array from objects to values. The
 * sort `Store` holds the well-typed stores alone, so what types say is an axiom.
 */
export type Column = Subject & { of: LogicFunction; name: string };

type Subject =
  | { kind: "field" | "variable"; field: FieldDeclaration }
  | { kind: "elements" | "alive" | "committed" }
  | { kind: "state"; module: ModuleDeclaration };

/** A list that grows while a proof is built, with commands for each item that it will ever have. */
export class Growing<Item> {
  readonly items: Item[] = [];
  private readonly listeners: ((item: Item) => void)[] = [];

  constructor(private readonly builder: Builder) {}

  add(item: Item): void {
    this.items.push(item);
    for (const listener of this.listeners) listener(item);
  }

  /** Leaves room here for what `build` emits. It runs last, so it must not read what has changed by then. */
  onEach(build: (item: Item, earlier: readonly Item[]) => void): void {
    const { builder, items } = this;
    const body: Command[] = [];
    builder.emit({ kind: "block", body });
    const listener = (item: Item) =>
      builder.defer(() => body.push(...builder.collect(() => build(item, items.slice(0, items.indexOf(item))))));
    this.listeners.push(listener);
    for (const item of items) listener(item);
  }
}

interface Typing {
  /** What the discipline says of the object that a concrete field refers to. */
  describeReferent(field: FieldDeclaration, holder: Term, referent: Term): Term;
  /** Called once for each column, before its first use. */
  introduce(column: Column): void;
}

/** The columns that one proof mentions. What it does not mention costs nothing. */
export class Columns extends Growing<Column> {
  readonly alive: Column = {
    kind: "alive",
    name: "alive",
    of: logicFunction("alive", [STORE], arraySort(VALUE, BOOL)),
  };
  private readonly known = new Map<unknown, Column>();

  constructor(
    builder: Builder,
    private readonly classes: Classes,
    private readonly typing: Typing,
  ) {
    super(builder);
    axiom(this.alive.of, [STORE, VALUE], (store, value) => [
      implies(this.isAlive(store, value), isObject(value)),
      [this.isAlive(store, value)],
    ]);
    this.add(this.alive);
  }

  /** Whether the value is an object that exists in the store. */
  isAlive(store: Term, value: Term): Term {
    return select(this.alive.of(store), value);
  }

  /** Whether the object exists and has the field. */
  has(store: Term, object: Term, field: FieldDeclaration): Term {
    return and(this.isAlive(store, object), this.classes.isInstance(object, holderOf(field)));
  }

  /** What holds of each value of a type. `more` holds of it unless it is `null`. */
  isTyped(store: Term, value: Term, type: Type, more: Term = TRUE): Term {
    if (!isReference(type)) return TRUE;
    return or(isNull(value), and(this.isAlive(store, value), this.classes.isInstance(value, type), more));
  }

  read(store: Term, object: Term, field: FieldDeclaration): Term {
    const content = this.field(field).of(store);
    return field.container!.kind === "module" ? content : select(content, object);
  }

  /** Of a field or a module's variable. */
  field(field: FieldDeclaration): Column {
    const [type, name] = [typeOf(field.typeReference), qualifiedName(field)];
    const sort = sortOf(type);
    if (field.container!.kind === "module")
      return this.column(field, { kind: "variable", field }, name, sort, ({ of }) =>
        axiom(of, [STORE], (store) => [this.isTyped(store, of(store), type), [of(store)]]),
      );
    // Where there is no such location, every store yields the same.
    const absent = isAbstract(field) ? constant("absent", sort) : zeroOf(sort);
    return this.column(field, { kind: "field", field }, name, arraySort(VALUE, sort), ({ of }) =>
      axiom(of, [STORE, VALUE], (store, object) => {
        const value = select(of(store), object);
        const isTyped =
          isAbstract(field) || !isReference(type)
            ? TRUE
            : this.isTyped(store, value, type, this.typing.describeReferent(field, object, value));
        return [and(unless(this.has(store, object, field), equal(value, absent)), isTyped), [value]];
      }),
    );
  }

  /** Arrays are invariant, so those of each type have a column of their own. */
  elements(type: Type): Column {
    const element = elementOf(type)!;
    const sort = arraySort(VALUE, arraySort(INT, sortOf(element)));
    return this.column(typeKey(type), { kind: "elements" }, describeType(type), sort, ({ of }) =>
      axiom(of, [STORE, VALUE, INT], (store, array, index) => {
        const value = select(select(of(store), array), index);
        const exists = and(this.isAlive(store, array), this.classes.isInstance(array, type));
        return [and(unless(exists, equal(value, zeroOf(value.sort))), this.isTyped(store, value, element)), [value]];
      }),
    );
  }

  get committed(): Column {
    return this.column("committed", { kind: "committed" }, "committed", arraySort(VALUE, BOOL), () => {});
  }

  state(module: ModuleDeclaration): Column {
    return this.column(module, { kind: "state", module }, `${module.name}.si`, INT, ({ of }) =>
      axiom(of, [STORE], (store) => [within(integer(0), of(store), integer(4)), [of(store)]]),
    );
  }

  private column(key: unknown, subject: Subject, name: string, sort: Sort, describe: (column: Column) => void): Column {
    const known = this.known.get(key);
    if (known) return known;
    const column = { ...subject, name, of: logicFunction(name, [STORE], sort) };
    this.known.set(key, column);
    describe(column);
    this.typing.introduce(column);
    this.add(column);
    return column;
  }
}
