import { typeKey } from "../../../facts/keys.ts";
import {
  type Expression,
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type Node,
  type RepresentsClause,
  type TypeDeclaration,
} from "../../../program/model/index.ts";
import type { CheckedJava, Universe } from "./checked.ts";
import { analysedAncestors, classOf, isAnalysed, isOverridable, overriddenChain } from "./hierarchy.ts";
import {
  fieldNamedBy,
  fieldsOf,
  handsOutThis,
  initializersOf,
  isStatic,
  isThis,
  methodCalledBy,
  methodsOf,
  nodesOf,
  targetOf,
} from "./syntax.ts";
import { isImmutable, isPrimitiveArray, OBJECT } from "./types.ts";

/** A field that is `in` a data group or, with a location, that `maps` the location into it. */
export interface GroupMember {
  field: FieldDeclaration;
  location?: Expression;
}

function memoized<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key)!;
  };
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key | undefined, item: Item): void {
  if (key !== undefined) lists.get(key)?.push(item) ?? lists.set(key, [item]);
}

const constructionCode = (type: TypeDeclaration): Node[] => [
  ...initializersOf(type, false),
  ...methodsOf(type).flatMap((method) => (method.form === "constructor" && method.body) || []),
];

/** What the translator looks up about the program as a whole. */
export class JavaProgram {
  readonly checked: CheckedJava;
  readonly types: TypeDeclaration[] = [];
  readonly representations = new Map<FieldDeclaration, RepresentsClause[]>();
  readonly groupMembers = new Map<FieldDeclaration, GroupMember[]>();
  /** Constant arrays of primitives. Any method can reach them, but they lead nowhere. */
  readonly tables: FieldDeclaration[] = [];
  /** The classes that some `new` creates as `rep`. */
  readonly createdAsRep = new Set<string>();
  readonly enumSupertypes = new Set<TypeDeclaration>();
  /** The classes that write `rep`. */
  private readonly owners = new Set<TypeDeclaration>();
  private readonly borrowers = new Set<MethodDeclaration | undefined>();
  private readonly assignedValues = new Map<FieldDeclaration, Expression[]>();
  private readonly overriders = new Map<MethodDeclaration, MethodDeclaration[]>();
  private readonly namedInSpecifications = new Set<MethodDeclaration>();
  /** Whether a static field can lead to an object that changes. */
  sharesObjects = false;

  constructor(checked: CheckedJava) {
    this.checked = checked;
    const units = checked.units.filter((unit) => unit.language === "java" && !unit.library);
    for (const unit of units) for (const node of nodesOf(unit.modules)) this.index(node);
    const writesRep = (node: Node) => "universes" in node && node.universes?.some(({ universe }) => universe === "rep");
    for (const type of this.types) {
      if (nodesOf(type.members.filter(({ kind }) => kind !== "type")).some(writesRep)) this.owners.add(type);
      if (type.form === "enum") for (const ancestor of analysedAncestors(type)) this.enumSupertypes.add(ancestor);
    }
  }

  /** A pure method that is lent an argument cannot take its unmarked parameters for peers. */
  parameterUniverse(method: MethodDeclaration, position: number): Universe | undefined {
    const universe = this.checked.parameterUniverse(method, position);
    const unmarked = !method.parameters[position]!.typeReference.universes?.length;
    return universe && unmarked && overriddenChain(method).some((each) => this.borrowers.has(each))
      ? "readonly"
      : universe;
  }

  /** Whether code puts an array into a static field. Any other array in one stems from the root context. */
  get storesArraysInStatics(): boolean {
    return [...this.assignedValues].some(
      ([field, values]) =>
        isStatic(field) &&
        field.typeReference.type?.kind === "array" &&
        values.some((value) => value !== field.initializer),
    );
  }

  /** Whether any object of the program has an owner. */
  get hasOwners(): boolean {
    return this.owners.size > 0;
  }

  /** Whether two classes of one object both own objects: in the hierarchy of this type or, with none, anywhere. */
  splitsRepresentation(type: TypeDeclaration | undefined): boolean {
    return [...this.owners].some((owner) => {
      const above = analysedAncestors(owner).filter((ancestor) => this.owners.has(ancestor));
      return above.length > 1 && (type === undefined || above.includes(type));
    });
  }

  /** Why a `represents` clause may fail to define one value, if it may. */
  flawOfRepresentation(clause: RepresentsClause): string | undefined {
    if (clause.suchThat) return "is a relation, which is not modelled";
    const field = fieldNamedBy(clause.field)!;
    const rivals = this.representations.get(field)!.filter((other) => other !== clause);
    if (rivals.some((other) => analysedAncestors(classOf(clause)).includes(classOf(other))))
      return "is not the only one";
    const ownFields = ({ value }: RepresentsClause) =>
      nodesOf([value]).flatMap((node) =>
        node.kind !== "select" || isThis(node.target) ? (fieldNamedBy(node) ?? []) : [],
      );
    const read = new Set(ownFields(clause));
    for (const each of read)
      for (const next of (this.representations.get(each) ?? []).flatMap(ownFields)) read.add(next);
    return read.has(field) ? "depends on itself" : undefined;
  }

  private index(node: Node): void {
    if (node.kind === "type" && node.key !== undefined) this.types.push(node);
    else if (node.kind === "field") this.indexField(node);
    else if (node.kind === "method") for (const above of overriddenChain(node)) append(this.overriders, above, node);
    else if (node.kind === "represents") append(this.representations, fieldNamedBy(node.field), node);
    else if (node.kind === "assignment") append(this.assignedValues, fieldNamedBy(node.target), node.value);
    else if ((node.kind === "new" || node.kind === "new-array") && this.checked.universeOf(node) === "rep") {
      this.createdAsRep.add(typeKey(node.type));
    }
    if ((node.kind === "call" || node.kind === "new") && this.checked.lendsArgument(node))
      this.borrowers.add(methodCalledBy(node));
    if ("formula" in node || ["represents", "assume", "specification-case"].includes(node.kind) || "jml" in node) {
      for (const callee of nodesOf([node]).map(methodCalledBy)) if (callee) this.namedInSpecifications.add(callee);
    }
  }

  private indexField(field: FieldDeclaration): void {
    const type = field.typeReference.type;
    if (field.initializer) append(this.assignedValues, field, field.initializer);
    for (const { groups, location } of field.dataGroups ?? []) {
      for (const group of groups) append(this.groupMembers, fieldNamedBy(group), { field, location });
    }
    if (!isStatic(field) || !type || isImmutable(type)) return;
    if (isPrimitiveArray(type) && has(field, Modifier.final)) this.tables.push(field);
    else if (!field.enumConstant) this.sharesObjects = true;
    else
      this.sharesObjects ||= fieldsOf(classOf(field)).some(
        (each) => !isStatic(each) && !(has(each, Modifier.final) && isImmutable(each.typeReference.type ?? OBJECT)),
      );
  }

  /** Whether other code can see an instance before this class's constructor has finished. */
  readonly leaksThis = memoized((type: TypeDeclaration): boolean =>
    analysedAncestors(type).some((ancestor) => handsOutThis(constructionCode(ancestor))),
  );

  /** Whether the class's constructors change nothing but the new object. */
  readonly constructsQuietly = (type: TypeDeclaration, visiting = new Set<TypeDeclaration>()): boolean => {
    if (visiting.has(type)) return true;
    visiting.add(type);
    const isQuiet = (node: Node): boolean => {
      const [target, callee] = [targetOf(node), methodCalledBy(node)];
      const field = target && fieldNamedBy(target);
      if (target?.kind === "name") return !field || (!isStatic(field) && !target.enclosing);
      if (target) return target.kind === "select" && isThis(target.target) && !(field && isStatic(field));
      if (node.kind === "call") return callee !== undefined && this.checked.isPure(callee);
      if (!callee || !isAnalysed(classOf(callee))) return true;
      return this.checked.isPure(callee) || this.constructsQuietly(classOf(callee), visiting);
    };
    return analysedAncestors(type).every((ancestor) => nodesOf(constructionCode(ancestor)).every(isQuiet));
  };

  /** Whether a private array field holds only arrays of exactly its declared type, so that no store into it fails. */
  readonly holdsExactArrays = memoized((field: FieldDeclaration): boolean => {
    const isExact = (value: Expression | undefined): boolean => {
      if (value?.kind === "literal") return true;
      if (value?.kind === "new-array") return typeKey(value.type) === typeKey(field.typeReference.type);
      if (value?.kind === "call") {
        const copiesItself = value.arguments.length === 2 && fieldNamedBy(value.arguments[0]!) === field;
        return copiesItself && methodCalledBy(value)?.key?.startsWith("java.util.Arrays#copyOf(") === true;
      }
      const local = value?.kind === "name" && value.binding?.kind === "variable" ? value.binding : undefined;
      return local !== undefined && isExact(local.initializer) && !this.reassigned(classOf(field)).has(local);
    };
    const isArray = field.typeReference.type?.kind === "array";
    return isArray && has(field, Modifier.private) && (this.assignedValues.get(field) ?? []).every(isExact);
  });

  private readonly reassigned = memoized((type: TypeDeclaration): Set<unknown> => {
    let top = type;
    while (top.container?.kind === "type") top = top.container;
    return new Set(
      nodesOf([top])
        .map(targetOf)
        .map((target) => (target?.kind === "name" ? target.binding : undefined)),
    );
  });

  /** The methods that a call of this one can lead to, through bodies, overrides and specifications. */
  readonly reachableFrom = memoized((method: MethodDeclaration): Set<MethodDeclaration> => {
    const calledBy = (caller: MethodDeclaration) =>
      nodesOf([caller.body, ...overriddenChain(caller).flatMap((each) => each.specification ?? [])])
        .flatMap((node) => methodCalledBy(node) ?? [])
        .flatMap((callee) => this.overriders.get(callee) ?? []);
    const reached = new Set(calledBy(method));
    for (const each of reached) for (const callee of calledBy(each)) reached.add(callee);
    return reached;
  });

  /** Whether specifications take the method for a mathematical function, which it is only if it terminates. */
  readonly servesAsFunction = memoized(
    (method: MethodDeclaration): boolean =>
      this.checked.isPure(method) &&
      [...this.namedInSpecifications].some(
        (named) => overriddenChain(method).includes(named) || this.reachableFrom(named).has(method),
      ),
  );

  /** Whether the method's result depends on its arguments alone. */
  readonly ignoresState = memoized((method: MethodDeclaration): boolean => {
    const isStateless = (node: Node): boolean => {
      const callee = methodCalledBy(node);
      if (node.kind === "index" || node.kind === "for-each") return false;
      if (node.kind !== "call") return fieldNamedBy(node)?.constant ?? fieldNamedBy(node) === undefined;
      if (callee && isAnalysed(classOf(callee))) return true;
      return callee !== undefined && ["java.lang.Math", "java.lang.String"].includes(classOf(callee).key!);
    };
    const takesValues = method.parameters.every(({ typeReference }) => isImmutable(typeReference.type ?? OBJECT));
    return (
      takesValues &&
      [method, ...this.reachableFrom(method)].every(
        (each) => each.body !== undefined && !isOverridable(each) && nodesOf([each.body]).every(isStateless),
      )
    );
  });
}
