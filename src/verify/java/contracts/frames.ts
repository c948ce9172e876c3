import {
  type AssignableClause,
  type Expression,
  type FieldDeclaration,
  has,
  Modifier,
  type Span,
} from "../../../program/model/index.ts";
import {
  and,
  atMost,
  bound,
  constant,
  equal,
  FALSE,
  forall,
  implies,
  ite,
  not,
  or,
  type Place,
  type Sort,
  select,
  store,
  type Term,
  TRUE,
} from "../../language/index.ts";
import { CURRENT, type Heap, type State } from "../logic/heap.ts";
import { INT32, isNull, REFERENCE } from "../logic/theory.ts";
import { isAllocated, isFresh } from "../objects.ts";
import { oblige } from "../obligations.ts";
import { analysedAncestors, classOf } from "../program/hierarchy.ts";
import { fieldNamedBy, fieldsOf, isStatic } from "../program/syntax.ts";
import type { Proof, Scope, Sighting } from "../proof.ts";
import { type CaseInstance, clausesOfKind, methodPlace } from "./cases.ts";
import { declarationOf, scopeOfObject } from "./invariants.ts";

/** A field of one object, a static field, or elements of one array. A missing bound is no bound; `to` is included. */
export interface Region {
  heap: Heap;
  object?: Term;
  from?: Term;
  to?: Term;
}

/** What may be changed where `applies` holds, besides new objects. */
export interface Permission {
  applies: Term;
  regions: Region[];
  place: Place;
  /** Names the clause in a message. */
  source: string;
}

export const heapOfField = (proof: Proof, field: FieldDeclaration): Heap => {
  const type = field.typeReference.type;
  // A data group has no value, but it stands for the members that subclasses may add.
  const sort =
    type?.kind === "primitive" && type.name === "locset" ? TRUE.sort : proof.sortOf(type, field, classOf(field));
  return proof.store.field(field, sort);
};

/** A field with all the members of its data group. */
function groupRegions(
  proof: Proof,
  field: FieldDeclaration,
  object: Term | undefined,
  state: State,
  open: FieldDeclaration[],
): Region[] {
  if (open.includes(field))
    proof.unsupported(`the data group \`${field.name}\` contains itself`, field, classOf(field));
  const members = (proof.program.groupMembers.get(field) ?? []).flatMap(({ field: member, location }) => {
    if (!object && !isStatic(member))
      proof.unsupported("a static data group has instance members", member, classOf(member));
    if (!location) return groupRegions(proof, member, object, state, [...open, field]);
    const scope = object
      ? scopeOfObject(classOf(member), object, state, FALSE)
      : { ...proof.entryScope, type: classOf(member), state };
    return (
      regionsOf(proof, location, scope, [...open, field]) ??
      proof.unsupported("a data group holds `\\everything`", location, scope.type)
    );
  });
  return [{ heap: heapOfField(proof, field), object: isStatic(field) ? undefined : object }, ...members];
}

/** Nothing for `\everything`. */
function regionsOf(
  proof: Proof,
  location: Expression,
  scope: Scope,
  open: FieldDeclaration[] = [],
): Region[] | undefined {
  const read = (expression: Expression) => proof.read(scope, expression);
  const field = fieldNamedBy(location);
  if (field) {
    const object = isStatic(field) ? undefined : location.kind === "select" ? read(location.target).term : scope.self;
    if (location.kind !== "name" || !location.enclosing || isStatic(field))
      return groupRegions(proof, field, object, scope.state, open);
  }
  if (location.kind === "name" && location.binding?.kind === "variable") return [];
  if (location.kind === "builtin" && ["\\nothing", "\\strictly_nothing"].includes(location.name)) return [];
  if (location.kind === "builtin" && ["\\everything", "\\not_specified"].includes(location.name)) return undefined;
  if (location.kind === "index" || location.kind === "array-range") {
    const { term, type } = read(location.array);
    const [from, to] = (location.kind === "index" ? [location.index] : [location.from, location.to]).map(
      (end) => end && read(end).term,
    );
    if (type.kind === "array") {
      const heap = proof.store.elements(type.element, proof.sortOf(type.element, location, scope.type));
      return [{ heap, object: term, from, to: location.kind === "index" ? from : to }];
    }
  }
  if (location.kind === "all-fields") {
    const { target } = location;
    const named =
      (target.kind === "name" || target.kind === "select") && target.binding?.kind === "type"
        ? target.binding
        : undefined;
    const value = named ? undefined : read(target);
    const type = named ?? declarationOf(value!.type);
    const fields =
      type &&
      analysedAncestors(type)
        .flatMap(fieldsOf)
        .filter((each) => isStatic(each) === !value);
    if (fields) return fields.flatMap((each) => groupRegions(proof, each, value?.term, scope.state, open));
  }
  const source = proof.quote(proof.place(location, scope.type));
  return proof.unsupported(`the location ${source} is not modelled`, location, scope.type);
}

/** What the clauses allow together. Nothing where there is none, or one allows everything. */
export function permissionOf(
  proof: Proof,
  clauses: readonly AssignableClause[],
  scope: Scope,
  applies: Term,
): Permission | undefined {
  const regions = clauses.flatMap(({ locations }) => locations.map((location) => regionsOf(proof, location, scope)));
  if (clauses.length === 0 || regions.includes(undefined)) return undefined;
  const place = proof.place(clauses[0]!, scope.type);
  return { applies, regions: regions.flatMap((each) => each!), place, source: proof.quote(place) };
}

/** What each case that limits the method's effects allows. A pure method may change nothing at all. */
export function permissionsOf(proof: Proof, instances: readonly CaseInstance[], pure: boolean): Permission[] {
  if (pure) return [{ applies: TRUE, regions: [], place: methodPlace(proof, instances[0]!.method), source: "`pure`" }];
  return instances.flatMap(
    (each) => permissionOf(proof, clausesOfKind(each, "assignable"), each.scope, each.applies) ?? [],
  );
}

const spans = ({ from, to }: Region, index: Term): Term =>
  and(from ? atMost(from, index) : TRUE, to ? atMost(index, to) : TRUE);

export function covers(regions: readonly Region[], heap: Heap, object: Term | undefined, index: Term): Term {
  const matching = regions.filter((region) => region.heap === heap);
  return or(...matching.map((region) => and(object ? equal(object, region.object!) : TRUE, spans(region, index))));
}

/** Asserts that the method may change the regions. `action` is the subject of the message. */
export function obligeAssignable(
  proof: Proof,
  changes: readonly { guard: Term; region: Region }[] | { everythingIf: Term },
  action: { text: string; at: Span; sightings?: readonly Sighting[] },
): void {
  for (const { applies, regions, place, source } of proof.permissions) {
    const isAllowed = ({ guard, region }: { guard: Term; region: Region }) => {
      const { heap, object, from, to } = region;
      const index = from && from === to ? from : constant("index", INT32);
      const harmless = object ? or(isNull(object), isFresh(proof, object)) : FALSE;
      return implies(and(guard, spans(region, index)), or(harmless, covers(regions, heap, object, index)));
    };
    const everything = "everythingIf" in changes;
    const allowed = everything ? not(changes.everythingIf) : and(...changes.map(isAllowed));
    oblige(
      proof,
      implies(applies, allowed),
      {
        rule: "verify/frame",
        message: `${action.text} may change ${everything ? "anything, which" : "a location that"} ${source} does not allow`,
        note: "callers rely on every other location staying as it is",
        help: everything
          ? "give the callee an `assignable` clause, or declare it `pure`"
          : "add the location, or a data group that holds it, to the `assignable` clause",
        place: proof.place(action.at),
        related: [{ ...place, message: "what the method may change" }],
      },
      action.sightings,
    );
  }
}

const elementSort = (sort: Sort): Sort => (sort.kind === "array" ? sort.element : sort);

/** Gives the region arbitrary contents where the guard holds. */
export function havocRegion(proof: Proof, region: Region, guard: Term): void {
  const { heap, object, from, to } = region;
  const before = object ? select(heap.variable, object) : heap.variable;
  let after: Term;
  if (from && from === to) after = store(before, from, proof.arbitrary("element", elementSort(before.sort)));
  else after = proof.arbitrary(heap.variable.name, before.sort);
  if (from !== to) {
    const index = bound("index", INT32);
    const kept = or(spans(region, index), equal(select(after, index), select(before, index)));
    proof.assume(forall([index], kept, [[select(after, index)]]));
  }
  const value = ite(guard, after, before);
  proof.assign(heap.variable, object ? store(heap.variable, object, value) : value);
  proof.writes.push(region);
}

/** That the heap is as it was, for the objects that pass the test. */
export function unchangedFor(heap: Heap, before: State, test: (object: Term) => Term): Term {
  const object = bound("object", REFERENCE);
  const now = select(heap.variable, object);
  return forall([object], implies(test(object), equal(now, select(before.get(heap.variable), object))), [[now]]);
}

/** That, of what existed before, the heap has changed only within the regions. */
export function unchangedOutside(proof: Proof, heap: Heap, before: State, regions: readonly Region[]): Term {
  const [object, index] = [bound("object", REFERENCE), bound("index", INT32)];
  if (heap.shape === "static") {
    return or(covers(regions, heap, undefined, index), equal(heap.variable, before.get(heap.variable)));
  }
  const isKept = (each: Term) =>
    and(isAllocated(proof, each, before), not(isNull(each)), not(covers(regions, heap, each, index)));
  if (heap.shape === "field") return unchangedFor(heap, before, isKept);
  const elementIn = (state: State) => select(select(state.get(heap.variable), object), index);
  return forall([object, index], implies(isKept(object), equal(elementIn(CURRENT), elementIn(before))), [
    [elementIn(CURRENT)],
  ]);
}

export const isModel = (field: FieldDeclaration): boolean => has(field, Modifier.model);
