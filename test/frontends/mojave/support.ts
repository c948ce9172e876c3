import { lowerMojave } from "../../../src/frontends/mojave/lower.ts";
import { walk } from "../../../src/program/model/index.ts";
import { resolveMojave } from "../../../src/program/mojave/resolve.ts";

export async function resolved(...texts: string[]) {
  const units = await Promise.all(texts.map((text, index) => lowerMojave(`${index}.mojave`, text)));
  resolveMojave(units);
  return units;
}

/** Each problem as `rule «marked text» message`. */
export async function problemsOf(...texts: string[]): Promise<string[]> {
  return (await resolved(...texts)).flatMap((unit, index) =>
    unit.problems.map(
      ({ rule, start, end, message }) => `${rule.slice(7)} «${texts[index].slice(start, end)}» ${message}`,
    ),
  );
}

export function nodesOf(unit, kind: string) {
  const nodes = [];
  for (const module of unit.modules) walk(module, (node) => node.kind === kind && nodes.push(node));
  return nodes;
}
