import { type FieldDeclaration, has, Modifier, type Span } from "../../program/model/index.ts";
import type { FactSink } from "../extractor.ts";
import type { Definitions, Path } from "./definitions.ts";
import { type CallValue, present, type ReadValue, type Value, type ValueFacts } from "./values.ts";

/** Whether the value may be reached from a field of the method's own object. */
function mayBeOwnState(value: Value): boolean {
  for (let part: Value | undefined = value; part !== undefined; ) {
    if (part.kind === "read") {
      if (part.base === undefined) return !has(part.field, Modifier.static);
      part = part.base;
    } else if (part.kind === "call") {
      if (part.dispatch === "this") return true;
      part = part.receiver;
    } else if (part.kind === "narrowing") part = part.source;
    else if (part.kind !== "step") return false;
    else if (part.construct === "choice") return true;
    else part = part.sources[0];
  }
  return false;
}

function operandsOf(value: Value): Value[] {
  return value.kind === "call" ? present([value.receiver, ...value.arguments]) : [];
}

/** What one method returns, stores, writes and calls. */
export class Effects {
  private readonly facts: FactSink;
  private readonly reads = new Map<FieldDeclaration, ReadValue[]>();
  private readonly stores = new Map<FieldDeclaration, { at: Span; path: Path | undefined }>();

  constructor(
    readonly method: string,
    /** Only an instance method changes an object that existed before. */
    private readonly isInstanceMethod: boolean,
    private readonly values: ValueFacts,
    private readonly definitions: Definitions,
  ) {
    this.facts = values.facts;
  }

  private get unset(): string {
    return this.definitions.unsetField()?.key ?? "";
  }

  read({ start, end }: Span, field: FieldDeclaration, base?: Value): ReadValue {
    const value: ReadValue = { kind: "read", start, end, field, base, flag: this.definitions.path?.flag };
    if (base === undefined) {
      const earlier = this.reads.get(field);
      if (earlier) earlier.push(value);
      else this.reads.set(field, [value]);
    }
    return value;
  }

  return(at: Span, value: Value): void {
    this.facts.add("flow_return", this.method, this.values.use(value), at);
  }

  returnThis(): void {
    this.facts.add("flow_returns_this", this.method);
  }

  write(at: Span, field: FieldDeclaration, value: Value | undefined): void {
    const { facts, method } = this;
    if (this.isInstanceMethod && !has(field, Modifier.static)) facts.add("flow_write", method, field.key!, this.unset);
    if (value) this.store(at, field, value);
    if (this.definitions.unsetField(field)) {
      this.definitions.assume(field);
      return;
    }
    for (const read of this.reads.get(field) ?? []) read.replaced = true;
    this.reads.delete(field);
  }

  writeFieldOf(at: Span, base: Value, field: FieldDeclaration | undefined, value: Value | undefined): void {
    const { values } = this;
    this.writeInto(base);
    if (field && value)
      this.facts.add("flow_store_in", this.method, field.key!, values.use(value), values.use(base), at);
  }

  writeElement(at: Span, array: Value, value: Value | undefined): void {
    this.writeInto(array);
    if (value) this.facts.add("flow_element_store", this.method, this.values.use(array), this.values.use(value), at);
  }

  call(call: CallValue): void {
    const { facts, method, values } = this;
    const { callee, receiver } = call;
    if (call.arguments.some((argument) => argument !== undefined)) values.use(call);
    if (!this.isInstanceMethod) return;
    if (call.dispatch === "this") facts.add("flow_own_call", method, values.callee(callee), this.unset);
    else if (receiver && mayBeOwnState(receiver)) {
      facts.add("flow_call_on", method, this.shared(receiver), values.callee(callee), this.unset);
    }
  }

  private store(at: Span, field: FieldDeclaration, value: Value): void {
    const { facts, values, definitions } = this;
    facts.add("flow_store", this.method, field.key!, values.use(value), at);
    const earlier = this.stores.get(field);
    if (earlier && definitions.hasPassed(earlier.path)) {
      for (const operand of operandsOf(value)) {
        const isReadBack = operand.kind === "read" && operand.field === field && operand.base === undefined;
        if (isReadBack) facts.add("flow_reworked", earlier.at, values.use(operand));
      }
    }
    this.stores.set(field, { at, path: definitions.mark() });
  }

  private writeInto(value: Value): void {
    if (this.isInstanceMethod && mayBeOwnState(value))
      this.facts.add("flow_write_into", this.method, this.shared(value), this.unset);
  }

  /** The place of a read matters to no effect, so a method's first read of a field stands for the others. */
  private shared(value: Value): Value {
    const first = value.kind === "read" && value.base === undefined ? this.reads.get(value.field)?.[0] : undefined;
    return this.values.use(first ?? value);
  }
}
