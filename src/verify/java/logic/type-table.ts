import { typeKey } from "../../../facts/keys.ts";
import { type ClassType, has, Modifier, type Type } from "../../../program/model/index.ts";
import { and, BOOL, bound, distinct, equal, forall, implies, not, or, type Term, TRUE } from "../../language/index.ts";
import { ancestorsOf, hasKnownSuperclasses, isAnalysed, isFinalClass, isSubtype } from "../program/hierarchy.ts";
import { erase, libraryClass, OBJECT } from "../program/types.ts";
import { describe, isNull, RUNTIME_TYPE, termFunction, typeOf } from "./theory.ts";

export const subtype = termFunction("subtype", [RUNTIME_TYPE, RUNTIME_TYPE], BOOL);
export const elementTypeOf = termFunction("elementType", [RUNTIME_TYPE], RUNTIME_TYPE);
const isArrayType = termFunction("isArray", [RUNTIME_TYPE], BOOL);
const isPrimitiveType = termFunction("isPrimitive", [RUNTIME_TYPE], BOOL);
const arrayTypeOf = termFunction("arrayType", [RUNTIME_TYPE], RUNTIME_TYPE);
describe(arrayTypeOf, (array, element) =>
  and(equal(elementTypeOf(array), element), isArrayType(array), not(isPrimitiveType(array)), subtype(array, array)),
);

/** Whether the JVM lets the reference be stored into the array. */
export const isStorable = (value: Term, array: Term): Term =>
  or(isNull(value), subtype(typeOf(value), elementTypeOf(typeOf(array))));

const any = bound("type", RUNTIME_TYPE);
const forSubtypes = (type: Term, fact: (isSubtype: Term) => Term) =>
  forall([any], fact(subtype(any, type)), [[subtype(any, type)]]);

/** The run-time types that one proof mentions. A class may have subclasses that the program does not show. */
export class TypeTable {
  private readonly entries = new Map<string, { type: Type; term: Term }>();

  /** The `\type` of a static type. */
  constant(written: Type): Term {
    const type = erase(written);
    const known = this.entries.get(typeKey(type));
    if (known) return known.term;
    const own = termFunction(typeKey(type).replace(/.*\./, "").replaceAll("[]", "Array"), [], RUNTIME_TYPE);
    const term = own();
    this.entries.set(typeKey(type), { type, term });
    own.symbol.axioms.push(subtype(term, term), ...this.axiomsOf(type, term));
    return term;
  }

  private axiomsOf(type: Type, term: Term): Term[] {
    if (type.kind === "array") {
      const element = this.constant(type.element);
      const covariant = and(isArrayType(any), subtype(elementTypeOf(any), element));
      const isArray = equal(any, arrayTypeOf(elementTypeOf(any)));
      return [
        equal(term, arrayTypeOf(element)),
        forSubtypes(term, (holds) => and(equal(holds, covariant), implies(holds, isArray))),
      ];
    }
    if (type.kind !== "class") {
      return [
        isPrimitiveType(term),
        not(isArrayType(term)),
        forSubtypes(term, (holds) => equal(holds, equal(any, term))),
      ];
    }
    const isPlain = (each: Term) => and(not(isPrimitiveType(each)), not(isArrayType(each)));
    if (type.key === OBJECT.key) {
      return [isPlain(term), forSubtypes(term, (holds) => equal(holds, not(isPrimitiveType(any))))];
    }
    const above = ancestorsOf(type).map((ancestor) => subtype(any, this.constant(ancestor)));
    const excludesArrays = hasKnownSuperclasses(type) || isAnalysed(type.declaration);
    const kind = excludesArrays ? isPlain(any) : not(isPrimitiveType(any));
    return [forSubtypes(term, (holds) => implies(holds, and(...above, kind, this.closure(type, term))))];
  }

  /** What `final` and `sealed` say of a subtype. */
  private closure(type: ClassType, term: Term): Term {
    if (isFinalClass(type)) return equal(any, term);
    const { declaration } = type;
    if (!declaration || !has(declaration, Modifier.sealed) || !declaration.permits?.length) return TRUE;
    const permitted = declaration.permits.map(({ type: each, name }) => this.constant(each ?? libraryClass(name)));
    return or(equal(any, term), ...permitted.map((each) => subtype(any, each)));
  }

  /** Whether an object has the type. */
  instanceOf(object: Term, type: Type): Term {
    return typeKey(type) === OBJECT.key ? TRUE : subtype(typeOf(object), this.constant(type));
  }

  /** What is known of the class of an object of that static type. */
  describeInstance(object: Term, written: Type): Term {
    const type = erase(written);
    const isAbstract =
      type.kind === "class" &&
      type.declaration &&
      has(type.declaration, Modifier.sealed) &&
      (type.declaration.form === "interface" || has(type.declaration, Modifier.abstract));
    const concrete = isAbstract ? not(equal(typeOf(object), this.constant(type))) : TRUE;
    return and(this.instanceOf(object, type), concrete, not(isPrimitiveType(typeOf(object))));
  }

  /** How the types mentioned so far exclude one another. */
  exclusions(): Term[] {
    const entries = [...this.entries.values()];
    const classes = entries.flatMap(({ type, term }) => (type.kind === "class" ? [{ type, term }] : []));
    const axioms = classes.flatMap((first) =>
      classes.flatMap((second) => {
        if (isSubtype(first.type, second.type.key)) return [];
        const areClasses = hasKnownSuperclasses(first.type) && hasKnownSuperclasses(second.type);
        // A library's class cannot extend one of the program's, and the program shows all that its own extend.
        const surely = areClasses || isAnalysed(second.type.declaration);
        const apart = areClasses && first.type.key < second.type.key && !isSubtype(second.type, first.type.key);
        const both = [subtype(any, first.term), subtype(any, second.term)];
        return [
          ...(surely ? [not(subtype(first.term, second.term))] : []),
          ...(apart ? [forall([any], not(and(...both)), [both])] : []),
        ];
      }),
    );
    return [distinct(...entries.map(({ term }) => term)), ...axioms];
  }
}
