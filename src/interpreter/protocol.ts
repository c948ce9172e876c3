// The paper's rules for `si` and `committed` (Leino and Müller 2004, Figures 5, 6 and 8). Each protected method is one
// of the rules on which the program invariants J0 to J3 rest.

import type { FieldDeclaration, ModuleDeclaration, Span } from "../program/model/index.ts";
import { moduleOf, nameSpan } from "../program/mojave/problems.ts";
import { Reachability } from "../program/mojave/reachability.ts";
import { invariantReads, isRep, refuteModuleInvariant } from "./invariants.ts";
import type { Machine } from "./machine.ts";
import {
  type HeapObject,
  isKind,
  type LoadedModule,
  type Location,
  type ModuleState,
  show,
  type Value,
} from "./values.ts";

/** The modules before or after any of `modules` in the validity order. */
function closure(
  modules: readonly LoadedModule[],
  direction: "predecessors" | "successors",
  machine: Machine,
): LoadedModule[] {
  const found = new Set(modules.flatMap((module) => module[direction]));
  for (const module of found) for (const next of module[direction]) found.add(next);
  machine.spend(found.size);
  return [...found];
}

const closingBrace = ({ end }: Span): Span => ({ start: end - 1, end });

export class Protocol {
  /** Figure 5, and section 4.2 for objects. */
  write(location: Location, value: Value, machine: Machine): void {
    const { holder, slot } = location;
    if (holder.kind === "loaded-module") this.requireMutable(holder, `\`${show(location)}\` is assigned`, machine);
    else {
      this.requireUncommitted(holder, "is updated", machine);
      const home = typeof slot === "number" ? undefined : machine.loaded.get(moduleOf(slot.container!));
      if (home !== undefined && typeof slot !== "number") {
        if (invariantReads(home, holder, slot))
          this.requireMutable(home, `${show(location)}, which an invariant reads, is assigned`, machine);
        if (isRep(slot)) this.requireOwnedBy(holder, slot, value, machine);
      }
    }
    machine.heap.write(location, value);
  }

  /** The list that an object with this owner joins, once the owner may gain objects. */
  admit(owner: HeapObject["owner"], machine: Machine): HeapObject[] | undefined {
    if (owner?.kind === "object-owner") {
      this.requireUncommitted(owner.object, "gets a new object", machine);
      return owner.object.owned;
    }
    const module = owner ? loadedModule(owner, machine) : undefined;
    if (module) this.requireMutable(module, `an object is created for \`${module.declaration.name}\``, machine);
    return module?.owned;
  }

  /** Figure 8. */
  expose<Result>(module: LoadedModule, block: Span, machine: Machine, runBlock: () => Result): Result {
    const { si, declaration } = module;
    if (si === "mutable" || si === "uninitialized") {
      const note =
        si === "mutable"
          ? "`expose` is not reentrant: its block relies on the invariant, which may be broken now"
          : "its initializer has not run yet";
      machine.abort("module-state", `\`${declaration.name}\` is exposed while it is ${si}`, { note });
    }
    const demoted = this.demoteSuccessors([module], machine);
    this.setState(module, "mutable", machine);
    machine.observe();
    const result = runBlock();
    machine.frame.at = closingBrace(block);
    this.requireClosable(module, "at the end of `expose`", machine);
    this.setState(module, si, machine);
    for (const successor of demoted) this.setState(successor, "tvalid", machine);
    return result;
  }

  setPacked(object: HeapObject, packed: boolean, machine: Machine): void {
    this.requireUncommitted(object, packed ? "is packed" : "is unpacked", machine);
    if (packed) this.requirePacked(object.owned, "when its owner is packed", machine);
    this.commit(object.owned, packed, machine);
  }

  /** Figure 6. */
  fetch(declaration: ModuleDeclaration, machine: Machine): void {
    if (machine.initializing !== undefined)
      machine.abort(
        "module-state",
        `\`fetch\` is executed while \`${machine.initializing.declaration.name}\` is initialized`,
      );
    const fresh = load(declaration, machine);
    this.requireValidPredecessors(fresh, machine);
    const waiting = new Set([...fresh, ...this.demoteSuccessors(fresh, machine)]);
    machine.observe();
    const inValidityOrder = new Reachability(waiting, ({ predecessors }) =>
      predecessors.filter((module) => waiting.has(module)),
    ).order;
    for (const module of inValidityOrder) {
      if (module.si === "uninitialized") this.initialize(module, machine);
      else this.setState(module, "tvalid", machine);
      machine.observe();
    }
  }

  protected requireMutable({ si, declaration: { name } }: LoadedModule, event: string, machine: Machine): void {
    if (si !== "mutable")
      machine.abort("module-state", `${event} while \`${name}\` is ${si}`, {
        help: `do this inside \`expose ${name} { … }\``,
      });
  }

  protected requireUncommitted(object: HeapObject, event: string, machine: Machine): void {
    if (!object.committed) return;
    const { owner } = object;
    const help =
      owner?.kind === "module"
        ? `do this inside \`expose ${owner.name} { … }\``
        : `\`unpack\` its owner ${show(owner!.object)} first`;
    machine.abort("module-state", `${show(object)} ${event} while it is committed`, {
      note: `it is owned by ${show(owner)}`,
      help,
    });
  }

  /** A `rep` field's implicit invariant is checked at each write, so that it holds in every state. */
  protected requireOwnedBy(holder: HeapObject, field: FieldDeclaration, value: Value, machine: Machine): void {
    if (!isKind(value, "object")) return;
    if (value.owner?.kind === "object-owner" && value.owner.object === holder && value.owner.frame === field.container)
      return;
    machine.abort(
      "invariant",
      `the \`rep\` field \`${field.name}\` of ${show(holder)} gets an object that it does not own`,
      {
        note: `the owner of ${show(value)} is ${show(value.owner)}`,
        help: `create the object with \`new <[o, ${field.container!.name}]>\`, where \`o\` is the object with the field`,
      },
    );
  }

  /** Objects can be committed only when all that they own is. */
  protected requirePacked(objects: readonly HeapObject[], when: string, machine: Machine): void {
    for (const object of objects) {
      machine.spend(object.owned.length);
      const loose = object.owned.find(({ committed }) => !committed);
      if (loose)
        machine.abort("module-state", `${show(object)} is not packed ${when}`, {
          note: `it owns ${show(loose)}, which is not committed`,
          help: "`pack` it first",
        });
    }
  }

  protected requireInvariant(module: LoadedModule, when: string, machine: Machine): void {
    const refutation = refuteModuleInvariant(module, machine);
    if (refutation)
      machine.abort("invariant", `the invariant of \`${module.declaration.name}\` does not hold ${when}`, refutation);
  }

  protected requireValidPredecessors(fresh: readonly LoadedModule[], machine: Machine): void {
    const blocker = closure(fresh, "predecessors", machine).find(({ si }) => si === "mutable" || si === "valid");
    if (blocker === undefined) return;
    machine.abort(
      "fetch",
      `\`${fresh[0]!.declaration.name}\` is fetched while \`${blocker.declaration.name}\` is not tvalid`,
      {
        note: `\`${blocker.declaration.name}\` is ${blocker.si} and precedes a new module, whose initializer may rely on it`,
        help: "fetch the module outside `expose`",
      },
    );
  }

  /** Returns the modules that were `tvalid`, and are `valid` now. */
  protected demoteSuccessors(modules: readonly LoadedModule[], machine: Machine): LoadedModule[] {
    const demoted = closure(modules, "successors", machine).filter(({ si }) => si === "tvalid");
    for (const module of demoted) this.setState(module, "valid", machine);
    return demoted;
  }

  protected commit(objects: readonly HeapObject[], committed: boolean, machine: Machine): void {
    machine.spend(objects.length);
    for (const object of objects) machine.heap.setCommitted(object, committed);
  }

  private requireClosable(module: LoadedModule, when: string, machine: Machine): void {
    this.requireInvariant(module, when, machine);
    this.requirePacked(module.owned, when, machine);
  }

  private setState(module: LoadedModule, si: ModuleState, machine: Machine): void {
    machine.settings.trace?.(`${module.declaration.name}.si: ${module.si} -> ${si}`, machine.site());
    if (module.si === "mutable" || si === "mutable") this.commit(module.owned, si !== "mutable", machine);
    machine.heap.setState(module, si);
  }

  private initialize(module: LoadedModule, machine: Machine): void {
    const { declaration } = module;
    const body = declaration.members.find((member) => member.kind === "initializer")?.body;
    machine.enter({
      routine: `the initializer of \`${declaration.name}\``,
      path: declaration.unit!.path,
      at: body ?? nameSpan(declaration),
    });
    machine.initializing = module;
    this.setState(module, "mutable", machine);
    machine.observe();
    if (body !== undefined) {
      machine.semantics.execute(body, machine.newContext(null, machine.rootUniverse, false));
      machine.frame.at = closingBrace(body);
    }
    this.requireClosable(module, "after its initialization", machine);
    this.setState(module, "tvalid", machine);
    machine.initializing = undefined;
    machine.frames.pop();
  }
}

export function loadedModule(declaration: ModuleDeclaration, machine: Machine): LoadedModule {
  const help = "import or extend it";
  return (
    machine.loaded.get(declaration) ??
    machine.abort("module-state", `\`${declaration.name}\` is used before it is loaded`, { help })
  );
}

/** Loads a module with all that it imports and extends, and returns those that are new. */
function load(root: ModuleDeclaration, machine: Machine): LoadedModule[] {
  const fresh: LoadedModule[] = [];
  const wanted = new Set([root]);
  for (const declaration of wanted) {
    if (machine.loaded.has(declaration)) continue;
    const module: LoadedModule = {
      kind: "loaded-module",
      declaration,
      si: "uninitialized",
      slots: new Map(),
      predecessors: [],
      successors: [],
      owned: [],
    };
    machine.loaded.set(declaration, module);
    machine.settings.trace?.(`load ${declaration.name}`, machine.site());
    fresh.push(module);
    for (const reference of declaration.references) wanted.add(reference.module!);
  }
  for (const module of fresh)
    for (const reference of module.declaration.references) {
      const other = machine.loaded.get(reference.module!)!;
      const [earlier, later] = reference.relation === "imports" ? [other, module] : [module, other];
      later.predecessors.push(earlier);
      earlier.successors.push(later);
    }
  return fresh;
}
