import type { Type, TypeDeclaration, TypeParameter, VariableDeclaration } from "../model/index.ts";
import type { ClassSymbol } from "./class-symbol.ts";
import type { FileScope } from "./file-scope.ts";

export type Local = VariableDeclaration | TypeDeclaration | TypeParameter;

/** Where the values of `return` or `yield` go. */
export interface Exit {
  target: Type | undefined;
  /** The types of those values so far, where the construct takes its own type from them. */
  types: Type[] | undefined;
}

/** What holds for a whole stretch of code. */
export interface Frame {
  /** The member that the code belongs to, as its key has it after the `#`. */
  member: string;
  returns: Exit | undefined;
  yields: Exit | undefined;
  /** JML, which sees `owner` and members that Java's access rules hide. */
  isSpecification: boolean;
}

export const OUTSIDE_CODE: Frame = { member: "", returns: undefined, yields: undefined, isSpecification: false };

/** An immutable list of the local names in scope, innermost first. Past its end come the members of `owner`. */
export class Scope {
  constructor(
    readonly file: FileScope,
    readonly owner: ClassSymbol | undefined,
    readonly frame: Frame,
    readonly local: Local | undefined,
    readonly previous: Scope | undefined,
  ) {}

  declare(local: Local): Scope {
    return new Scope(this.file, this.owner, this.frame, local, this);
  }

  declareAll(locals: readonly Local[]): Scope {
    let scope: Scope = this;
    for (const local of locals) scope = scope.declare(local);
    return scope;
  }

  within(changes: Partial<Frame>): Scope {
    const { member, returns, yields, isSpecification } = this.frame;
    const frame = {
      member: changes.member ?? member,
      returns: changes.returns ?? returns,
      yields: changes.yields ?? yields,
      isSpecification: changes.isSpecification ?? isSpecification,
    };
    return new Scope(this.file, this.owner, frame, this.local, this.previous);
  }

  variable(name: string): VariableDeclaration | undefined {
    for (let scope: Scope = this; scope.local !== undefined; scope = scope.previous!) {
      if (scope.local.name === name && scope.local.kind === "variable") return scope.local;
    }
    return undefined;
  }

  localType(name: string): TypeDeclaration | TypeParameter | undefined {
    for (let scope: Scope = this; scope.local !== undefined; scope = scope.previous!) {
      if (scope.local.name === name && scope.local.kind !== "variable") return scope.local;
    }
    return undefined;
  }
}
