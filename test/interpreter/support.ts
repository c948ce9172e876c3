import { expect } from "vitest";
import { findEntry } from "../../src/interpreter/entry.ts";
import { run } from "../../src/interpreter/run.ts";
import { resolved } from "../frontends/mojave/support.ts";

export async function execute(text: string, settings = {}, protocol?) {
  const units = await resolved(text);
  expect(units[0].problems).toEqual([]);
  return run(findEntry(units, undefined), { maxSteps: 100_000, contracts: true, ...settings }, protocol);
}

/** The result, or the kind of abort with the text at which it stands. */
export async function ending(text: string, settings = {}): Promise<string | undefined> {
  const { abort, result, undecided } = await execute(text, settings);
  if (abort) return `${abort.kind} «${text.slice(abort.site.start, abort.site.end)}»`;
  return undecided.length > 0 ? `undecided «${text.slice(undecided[0].start, undecided[0].end)}»` : result;
}
