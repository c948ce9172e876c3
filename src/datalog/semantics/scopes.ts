// Instantiates components. Nothing is copied: an item is paired with the scope that gives its names their meaning.
import { DatalogError } from "../error.ts";
import type { Component, ComponentReference, Instance, Item } from "../syntax/ast.ts";

export interface Scope {
  /** What the names declared here start with, such as `graph.`. */
  prefix: string;
  /** The full name, or `undefined` where nothing declares it. */
  resolve(kind: "type" | "relation", name: string): string | undefined;
}

export interface ScopedItem {
  item: Exclude<Item, Component | Instance>;
  scope: Scope;
}

type Components = ReadonlyMap<string, Component>;

const MAXIMUM_INSTANCES = 2000;

export function instantiate(items: Item[], prefix: string, outer: Scope): ScopedItem[] {
  const scoped: ScopedItem[] = [];
  const declared = { type: new Set<string>(), relation: new Set<string>() };
  const active = new Set<Component>();
  let instances = 0;

  function enter(prefix: string, parent: Scope): Scope {
    return {
      prefix,
      resolve: (kind, name) => (declared[kind].has(prefix + name) ? prefix + name : parent.resolve(kind, name)),
    };
  }

  function addItems(items: Item[], scope: Scope, inherited: Components): void {
    const components = new Map([...inherited, ...declaredComponents(items)]);
    for (const item of items) {
      if (item.kind === "instance") {
        addComponent(item.component, enter(`${scope.prefix}${item.name.text}.`, scope), scope, components);
      } else if (item.kind !== "component") {
        if (item.kind === "type" || item.kind === "relation") declared[item.kind].add(scope.prefix + item.name.text);
        scoped.push({ item, scope });
      }
    }
  }

  function addComponent({ name, types }: ComponentReference, instance: Scope, caller: Scope, known: Components): void {
    const component = known.get(name.text);
    if (!component) throw new DatalogError(name.at, `component \`${name.text}\` is not declared`);
    if (active.has(component)) throw new DatalogError(name.at, `component \`${name.text}\` contains itself`);
    if (++instances > MAXIMUM_INSTANCES) throw new DatalogError(name.at, `more than ${MAXIMUM_INSTANCES} instances`);
    const parameters = component.signature.types.map((parameter) => parameter.text);
    if (parameters.length !== types.length) {
      const counts = `${parameters.length} type parameters, but is given ${types.length}`;
      throw new DatalogError(name.at, `component \`${name.text}\` has ${counts}`);
    }
    const scope: Scope = {
      prefix: instance.prefix,
      resolve(kind, name) {
        const argument = kind === "type" ? types[parameters.indexOf(name)] : undefined;
        return argument ? caller.resolve(kind, argument.text) : instance.resolve(kind, name);
      },
    };
    active.add(component);
    for (const base of component.bases) addComponent(base, instance, scope, known);
    addItems(component.items, scope, known);
    active.delete(component);
  }

  addItems(items, enter(prefix, outer), new Map());
  return scoped;
}

function declaredComponents(items: Item[]): Components {
  const components = new Map<string, Component>();
  for (const item of items) {
    if (item.kind !== "component") continue;
    const { text, at } = item.signature.name;
    if (components.has(text)) throw new DatalogError(at, `component \`${text}\` is declared twice`);
    components.set(text, item);
  }
  return components;
}
