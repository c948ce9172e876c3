import {
  type Expression,
  type FieldDeclaration,
  has,
  type Member,
  Modifier,
  type ModuleDeclaration,
  type Node,
  type Span,
  type TypeDeclaration,
} from "../../../program/model/index.ts";
import { lineageOf } from "../../../program/mojave/dispatch.ts";
import { accessModeOf } from "../../../program/mojave/hierarchy.ts";
import { moduleOf } from "../../../program/mojave/problems.ts";
import { Reachability } from "../../../program/mojave/reachability.ts";
import type { Place } from "../../language/index.ts";
import { pathOf } from "./judgements.ts";

export type Container = TypeDeclaration | ModuleDeclaration;
export type MemberOf<Kind extends Member["kind"]> = Member & { kind: Kind };

export const isAbstract = (field: FieldDeclaration) => has(field, Modifier.abstract);
export const isInvariant = (field: FieldDeclaration) => has(field, Modifier.invariant);
export const holderOf = (member: { container?: Container }) => member.container as TypeDeclaration;

export const placeIn = (container: Container, { start, end }: Span): Place => ({
  path: pathOf(moduleOf(container)),
  start,
  end,
});

/** The field that a name or a selection is bound to. */
export function fieldOf(node: Node | undefined): FieldDeclaration | undefined {
  const binding = node?.kind === "name" || node?.kind === "select" ? node.binding : undefined;
  return binding?.kind === "field" ? binding : undefined;
}

export function moduleNamedBy(node: Expression): ModuleDeclaration | undefined {
  return node.kind === "name" && node.binding?.kind === "module" ? node.binding : undefined;
}

export function membersIn<Kind extends Member["kind"]>(container: Container, kind: Kind): MemberOf<Kind>[] {
  return container.members.filter((member): member is MemberOf<Kind> => member.kind === kind);
}

/** Whether `viewer` may use a clause of `home` that has these modifiers (Müller 2002, 2.1.2.3). */
export function isAccessible(clause: { modifiers: number }, home: Container, viewer: Container): boolean {
  const inModule = moduleOf(home) === moduleOf(viewer);
  const inSubclass = viewer.kind === "type" && home.kind === "type" && lineageOf(viewer).has(home);
  return {
    public: true,
    protected: inModule || inSubclass,
    "private protected": inSubclass,
    default: inModule,
    private: home === viewer,
  }[accessModeOf(clause)];
}

/** A module and all that it imports or extends, however indirectly. Its proofs know of nothing else. */
export class ModuleScope {
  readonly modules: ReadonlySet<ModuleDeclaration>;
  private readonly members = new Map<Member["kind"], Member[]>();
  private order: Reachability<ModuleDeclaration> | undefined;

  constructor(readonly home: ModuleDeclaration) {
    const modules = new Set([home]);
    for (const { references } of modules) for (const { module } of references) if (module) modules.add(module);
    this.modules = modules;
  }

  /** The members of the modules and of their classes. */
  all<Kind extends Member["kind"]>(kind: Kind): readonly MemberOf<Kind>[] {
    if (!this.members.has(kind)) {
      const containers = [...this.modules].flatMap((module) => [module, ...membersIn(module, "type")]);
      this.members.set(
        kind,
        containers.flatMap((container) => membersIn(container, kind)),
      );
    }
    return this.members.get(kind) as MemberOf<Kind>[];
  }

  /** The fields of classes, concrete and abstract. */
  get fields(): FieldDeclaration[] {
    return this.all("field").filter(({ container }) => container!.kind === "type");
  }

  /** Whether the declarations in scope put `earlier` before `later` in the validity order. */
  precedes(earlier: ModuleDeclaration, later: ModuleDeclaration): boolean {
    return earlier !== later && this.validityOrder().reaches(later, earlier);
  }

  get isCyclic(): boolean {
    return this.validityOrder().cycleEdges.length > 0;
  }

  private validityOrder(): Reachability<ModuleDeclaration> {
    if (this.order) return this.order;
    const predecessors = new Map([...this.modules].map((module) => [module, [] as ModuleDeclaration[]]));
    for (const module of this.modules)
      for (const { relation, module: other } of module.references)
        if (other && relation === "imports") predecessors.get(module)!.push(other);
        else if (other) predecessors.get(other)!.push(module);
    this.order = new Reachability(this.modules, (module) => predecessors.get(module)!);
    return this.order;
  }
}
