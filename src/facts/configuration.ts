import type { Tuple } from "../datalog/api.ts";
import { UserError } from "../support/user-error.ts";
import type { Configuration } from "../workspace/configuration.ts";

/** `*` stands for one segment or a part of it, and a segment `**` for any number of segments, or none. */
function packageMatcher(pattern: string): (name: string) => boolean {
  const segments = pattern.split(".").map((segment) => {
    if (segment === "**") return "(?:[^.]+\\.)*";
    return `${segment.replace(/[^\p{L}\p{N}_*]/gu, "\\$&").replace(/\*+/g, "[^.]*")}\\.`;
  });
  const expression = new RegExp(`^${segments.join("")}$`);
  return (name) => expression.test(`${name}.`);
}

interface Group {
  name: string;
  /** Where its patterns stand in the configuration. */
  key: string;
  patterns: string[];
}

/** Puts each module into the first group that matches it. */
function assign(
  groups: Group[],
  modules: readonly string[],
  onUnmatched: (key: string, pattern: string) => void,
): Map<string, string> {
  const assigned = new Map<string, string>();
  for (const { name, key, patterns } of groups) {
    for (const [index, pattern] of patterns.entries()) {
      const matches = modules.filter(packageMatcher(pattern));
      if (matches.length === 0) onUnmatched(`${key}[${index}]`, pattern);
      for (const module of matches) if (!assigned.has(module)) assigned.set(module, name);
    }
  }
  return assigned;
}

/** The tuples of rules/schema/configuration.dl. Where `isPartial`, a pattern may match nothing. */
export function configurationFacts(
  configuration: Configuration,
  modules: readonly string[],
  isPartial: boolean,
): Record<string, Tuple[]> {
  const { layers = [], library = {} } = configuration;
  const onUnmatched = (key: string, pattern: string): void => {
    if (isPartial) return;
    const hint =
      pattern.includes("*") || !modules.some(packageMatcher(`${pattern}.**`))
        ? ""
        : `; \`${pattern}.**\` would match the packages below it`;
    throw new UserError(`${configuration.file}: \`${key}\`: the pattern \`${pattern}\` matches no package${hint}`);
  };
  const moduleGroups = Object.entries(configuration.modules ?? {}).map(([name, patterns]) => ({
    name,
    key: `modules.${name}`,
    patterns,
  }));
  const layerGroups = layers.map(({ name, packages }, index) => ({
    name,
    key: `layers[${index}].packages`,
    patterns: packages,
  }));
  return {
    setting: configuration.strictUpdates ? [["strictUpdates"]] : [],
    configured_type: (["mutable", "immutable"] as const).flatMap((property) =>
      (library[property] ?? []).map((type) => [type, property]),
    ),
    configured_method: (["pure", "copying"] as const).flatMap((property) =>
      (library[property] ?? []).map((method) => [...method.split("#"), property]),
    ),
    configured_module: [...assign(moduleGroups, modules, onUnmatched)],
    layer_member: [...assign(layerGroups, modules, onUnmatched)].map(([module, layer]) => [layer, module]),
    layer_may_use: layers.flatMap(({ name, mayUse }, index) =>
      (mayUse ?? layers.slice(index + 1).map((below) => below.name)).map((used) => [name, used]),
    ),
  };
}
