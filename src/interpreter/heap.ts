import type { Type } from "../program/model/index.ts";
import { elementOf, typeOf } from "../program/mojave/types.ts";
import {
  type HeapObject,
  type LoadedModule,
  type Location,
  type ModuleState,
  type Slot,
  type Snapshot,
  type Universe,
  type Value,
  zeroOf,
} from "./values.ts";

/** All state of a program. Objects are never collected, because specifications quantify over them. */
export class Heap {
  readonly objects: HeapObject[] = [];
  /** Changes whenever a location is written or an object created. */
  version = 0;
  /** Only the innermost snapshot is kept up to date. It hands what it has recorded outwards when it is released. */
  private readonly snapshots: Snapshot[] = [];

  create(type: Type, length: number, universe: Universe, owner: HeapObject["owner"]): HeapObject {
    const number = this.objects.length + 1;
    const object: HeapObject = {
      kind: "object",
      number,
      type,
      length,
      slots: new Map(),
      universe,
      owner,
      owned: [],
      committed: false,
    };
    this.objects.push(object);
    universe.objects.push(object);
    this.version += 1;
    return object;
  }

  objectsIn(snapshot: Snapshot | undefined): readonly HeapObject[] {
    return snapshot ? this.objects.slice(0, snapshot.objects) : this.objects;
  }

  read({ holder, slot }: Location, snapshot?: Snapshot): Value {
    const earlier = snapshot?.overwritten.get(holder)?.get(slot);
    const value = earlier === undefined ? holder.slots.get(slot) : earlier;
    if (value !== undefined) return value;
    return zeroOf(typeof slot === "number" ? elementOf((holder as HeapObject).type)! : typeOf(slot.typeReference));
  }

  write(location: Location, value: Value): void {
    this.remember(location.holder, location.slot, this.read(location));
    location.holder.slots.set(location.slot, value);
    this.version += 1;
  }

  stateOf(module: LoadedModule, snapshot?: Snapshot): Value {
    return snapshot?.overwritten.get(module)?.get("si") ?? module.si;
  }

  setState(module: LoadedModule, si: ModuleState): void {
    this.remember(module, "si", module.si);
    module.si = si;
  }

  isCommitted(object: HeapObject, snapshot?: Snapshot): Value {
    return snapshot?.overwritten.get(object)?.get("committed") ?? object.committed;
  }

  setCommitted(object: HeapObject, committed: boolean): void {
    this.remember(object, "committed", object.committed);
    object.committed = committed;
  }

  /** The present state, which is right only until the next write. */
  now(): Snapshot {
    return { kind: "store", objects: this.objects.length, overwritten: new Map() };
  }

  /** The present state, which stays right until it is released. */
  keep(): Snapshot {
    this.snapshots.push(this.now());
    return this.snapshots.at(-1)!;
  }

  release(): void {
    for (const [holder, values] of this.snapshots.pop()!.overwritten)
      for (const [slot, value] of values) this.remember(holder, slot, value);
  }

  private remember(holder: Location["holder"], slot: Slot | "si" | "committed", value: Value): void {
    const overwritten = this.snapshots.at(-1)?.overwritten;
    if (overwritten === undefined) return;
    const values = overwritten.get(holder) ?? new Map();
    if (!values.has(slot)) overwritten.set(holder, values.set(slot, value));
  }
}
