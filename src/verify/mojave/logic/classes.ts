import { typeKey } from "../../../facts/keys.ts";
import type { Type, TypeDeclaration } from "../../../program/model/index.ts";
import { lineageOf } from "../../../program/mojave/dispatch.ts";
import { classType } from "../../../program/mojave/types.ts";
import { and, equal, INT, implies, integer, or, type Term, TRUE } from "../../language/index.ts";
import { axiom, logicFunction } from "./axioms.ts";
import { dynamicType, isNull, isSubtype, OBJECT, TYPE, typeNumber } from "./values.ts";

/** A type's superclass at a given distance from `Object`. Having one only is what makes unrelated classes disjoint. */
const superclassAt = logicFunction("superclassAt", [TYPE, INT], TYPE);

/** The classes and array types that one proof mentions. Unknown modules may add any subtypes. */
export class Classes {
  private readonly constants = new Map<string, Term>();

  constantOf(type: Type): Term {
    const declaration = type.kind === "class" ? type.declaration : undefined;
    if (declaration?.supertypes?.length === 0 && declaration.form === "class") return OBJECT;
    const known = this.constants.get(typeKey(type));
    if (known) return known;
    const constant = logicFunction(`type.${typeKey(type)}`, [], TYPE);
    const self = constant();
    this.constants.set(typeKey(type), self);
    constant.symbol.axioms.push(equal(typeNumber(self), integer(this.constants.size + 1)));
    const lineage = declaration ? [...lineageOf(declaration)] : [];
    const above = [OBJECT, ...lineage.slice(1).map((each) => this.constantOf(classType(each)))];
    const depth = integer(lineage.filter(({ form }) => form === "class").length);
    axiom(constant, [TYPE], (other) => [
      equal(isSubtype(self, other), or(...[self, ...above].map((each) => equal(other, each)))),
      [isSubtype(self, other)],
    ]);
    axiom(constant, [TYPE], (other) => {
      const lineal = declaration?.form === "class" ? equal(superclassAt(other, depth), self) : TRUE;
      const consequences = [...above.map((each) => isSubtype(other, each)), declaration ? lineal : equal(other, self)];
      return [implies(isSubtype(other, self), and(...consequences)), [isSubtype(other, self)]];
    });
    return self;
  }

  /** Whether the value is an object of the type or of a subtype. */
  isInstance(value: Term, type: Type | TypeDeclaration): Term {
    return isSubtype(dynamicType(value), this.constantOf(type.kind === "type" ? classType(type) : type));
  }

  isExactly(value: Term, type: Type): Term {
    return equal(dynamicType(value), this.constantOf(type));
  }

  fits(value: Term, type: Type): Term {
    return or(isNull(value), this.isInstance(value, type));
  }
}
