// A derivation as an indented tree, for the terminal.
import { printable } from "../support/terminal-text.ts";
import type { Step } from "./derivation.ts";
import { highlight, type Style, wrap } from "./page.ts";

export interface TreeOptions extends Style {
  /** Name the Datalog rule behind each step, and repeat a step wherever it is a premise. */
  full: boolean;
  sourceLine(file: string, line: number): string;
}

/** Deeper steps continue in a tree of their own, so that a long chain does not run off the screen. */
const DEEPEST_LEVEL = 10;
const NARROWEST_TEXT = 50;

export function renderTree(steps: readonly Step[], root: number, options: TreeOptions): string {
  const { colors, width, full, sourceLine } = options;
  const output: string[] = [];
  const shownSteps = new Set<number>();
  const shownLines = new Set<string>();
  const roots = [root];
  const premisesOf = full ? (index: number) => steps[index]!.because : spanningTree(steps, root);
  let isCut = false;

  /** The words after a step, and the premises to show under it. */
  function continuation(index: number, level: number): [string, number[]] {
    const because = premisesOf(index);
    if (steps[index]!.kind !== "derived" || because?.length === 0) return ["", []];
    if (!because) {
      isCut = true;
      return [" […]", []];
    }
    if (level > 0 && roots.includes(index, 1)) return [` (see ${roots.indexOf(index) + 1})`, []];
    if (shownSteps.has(index)) return [" (see above)", []];
    if (level === DEEPEST_LEVEL) return [` (see ${roots.push(index)})`, []];
    shownSteps.add(index);
    return [", because", because];
  }

  function render(index: number, level: number, first: string, indent: string): void {
    const { text, kind, at, rule } = steps[index]!;
    const [ending, premises] = continuation(index, level);
    const room = Math.max(NARROWEST_TEXT, width - indent.length);
    const paint = kind === "absent" ? colors.magenta : String;
    const hanging = indent + (premises.length > 0 ? "│ " : "  ");
    for (const [row, line] of wrap(text + ending, room - 2).entries()) {
      output.push(colors.dim(row === 0 ? first : hanging) + paint(highlight(line, colors)));
    }
    if (full && rule) output.push(colors.dim(`${hanging}by the rule at ${printable(rule)}`));
    if (at && !shownLines.has(`${at.file}:${at.line}`)) {
      shownLines.add(`${at.file}:${at.line}`);
      const code = sourceLine(at.file, at.line).trim();
      const shown = code.length > room ? `${[...code.slice(0, room)].slice(0, -1).join("")}…` : code;
      if (code)
        output.push(colors.dim(hanging) + colors.blue(`${printable(at.file)}:${at.line} | `) + printable(shown));
    }
    for (const [position, premise] of premises.entries()) {
      const isLast = position === premises.length - 1;
      render(premise, level + 1, `${indent}${isLast ? "└─ " : "├─ "}`, `${indent}${isLast ? "   " : "│  "}`);
    }
  }

  for (const [position, index] of roots.entries()) {
    if (position > 0) output.push("", colors.bold(`(${position + 1})`));
    render(index, 0, "  ", "  ");
  }
  if (isCut) output.push("", "  A step marked […] has further reasons; a larger --steps, or --full, shows them.");
  return `${output.join("\n")}\n`;
}

/** Keeps each step once, under the first step that needs it in reading order. */
function spanningTree(steps: readonly Step[], root: number): (index: number) => number[] | undefined {
  const kept = new Map<number, number[] | undefined>();
  const pending: [index: number, siblings: number[]][] = [[root, []]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [index, siblings] = next;
    if (kept.has(index)) continue;
    const { because } = steps[index]!;
    const premises: number[] = [];
    siblings.push(index);
    kept.set(index, because && premises);
    for (const premise of because?.toReversed() ?? []) pending.push([premise, premises]);
  }
  return (index) => kept.get(index);
}
