import type { FieldDeclaration, Span, Type } from "../../program/model/index.ts";
import type { FactSink } from "../extractor.ts";
import { typeKey } from "../keys.ts";

export const RECEIVER = -1;

export interface Callee {
  key: string;
  owner: string;
  name: string;
  variadic?: boolean | undefined;
}

/** A boolean parameter or argument with its value. */
export interface Flag {
  position: number;
  isSet: boolean;
}

interface ValueBase extends Span {
  emitted?: boolean;
  /** The value arises only where this holds. */
  flag?: Flag | undefined;
}

export interface StepValue extends ValueBase {
  kind: "step";
  construct: "local" | "choice" | "element" | "content";
  sources: Value[];
}

export interface ReadValue extends ValueBase {
  kind: "read";
  field: FieldDeclaration;
  base: Value | undefined;
  replaced?: boolean;
}

export interface CallValue extends ValueBase {
  kind: "call";
  method: string;
  callee: Callee;
  dispatch: "this" | "other" | "new" | "none";
  receiver: Value | undefined;
  arguments: (Value | undefined)[];
  created?: string;
  givenThis?: boolean;
  literalFlags?: Flag[];
}

/** A reference, at the place where it arises. rules/schema/flow.dl has a relation for each kind. */
export type Value =
  | StepValue
  | ReadValue
  | CallValue
  | (ValueBase & { kind: "parameter"; method: string; position: number; type: Type | undefined })
  | (ValueBase & { kind: "function-parameter"; function: Value; position: number })
  | (ValueBase & { kind: "narrowing"; source: Value; type: string })
  | (ValueBase & { kind: "array"; type: string; empty: boolean; elements: Value[] });

const PLAIN_VALUE = /^java\.lang\.(String|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Void|Class)$/;
const isPlainValue = new Map<string, boolean>();

/** False for the types through which, by the language's own definition, no other object's state can be reached. */
export function isTracked(type: Type | undefined): boolean {
  if (type === undefined) return true;
  if (type.kind !== "class") return type.kind !== "primitive" && type.kind !== "null";
  let plain = isPlainValue.get(type.key);
  if (plain === undefined) {
    plain = PLAIN_VALUE.test(type.key);
    isPlainValue.set(type.key, plain);
  }
  return !plain && type.declaration?.form !== "enum";
}

export function step({ start, end }: Span, construct: StepValue["construct"], sources: Value[]): StepValue {
  return { kind: "step", start, end, construct, sources };
}

export function present(values: (Value | undefined)[]): Value[] {
  return values.filter((value) => value !== undefined);
}

/** One of the values. */
export function choice(at: Span, values: (Value | undefined)[]): Value | undefined {
  const sources = [...new Set(present(values))];
  return sources.length > 1 ? step(at, "choice", sources) : sources[0];
}

/** Writes out the values that are used, and all that they come from. A loop's values are complete only at the end. */
export class ValueFacts {
  private readonly pending: Value[] = [];
  private readonly callees = new Set<string>();

  constructor(readonly facts: FactSink) {}

  use(value: Value): Value {
    if (!value.emitted) {
      value.emitted = true;
      this.pending.push(value);
    }
    return value;
  }

  callee({ key, owner, name, variadic }: Callee): string {
    if (!this.callees.has(key)) {
      this.callees.add(key);
      this.facts.add("flow_callee", key, owner, name);
      if (variadic) this.facts.add("flow_variadic", key);
    }
    return key;
  }

  flush(): void {
    for (let value = this.pending.pop(); value !== undefined; value = this.pending.pop()) this.emit(value);
  }

  private emit(value: Value): void {
    const { facts } = this;
    if (value.flag) facts.add("flow_under_flag", value, value.flag.position, String(value.flag.isSet));
    switch (value.kind) {
      case "step":
        for (const source of value.sources) facts.add("flow_step", this.use(source), value, value.construct);
        break;
      case "read":
        if (value.base) facts.add("flow_read_of", value, value.field.key!, this.use(value.base));
        else facts.add("flow_read", value, value.field.key!);
        if (value.replaced) facts.add("flow_replaced", value);
        break;
      case "call":
        facts.add("flow_call", value, value.method, this.callee(value.callee), value.dispatch);
        if (value.created !== undefined) facts.add("flow_creation", value, value.created);
        if (value.givenThis) facts.add("flow_given_this", value);
        for (const flag of value.literalFlags ?? [])
          facts.add("flow_flag_argument", value, flag.position, String(flag.isSet));
        if (value.receiver) facts.add("flow_argument", value, RECEIVER, this.use(value.receiver));
        value.arguments.forEach((argument, position) => {
          if (argument) facts.add("flow_argument", value, position, this.use(argument));
        });
        break;
      case "parameter":
        facts.add("flow_parameter", value, value.method, value.position, typeKey(value.type));
        break;
      case "function-parameter":
        facts.add("flow_function_parameter", value, this.use(value.function), value.position);
        break;
      case "narrowing":
        facts.add("flow_narrowing", this.use(value.source), value, value.type);
        break;
      case "array":
        facts.add("flow_creation", value, value.type);
        if (value.empty) facts.add("flow_empty_array", value);
        for (const element of value.elements) facts.add("flow_step", this.use(element), value, "content");
    }
  }
}
