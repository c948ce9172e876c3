import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RULES } from "../../src/findings/catalog.ts";

const page = readFileSync("docs/definitions.md", "utf8");

test("each test that the table of definitions names exists", () => {
  const links = [...page.matchAll(/\| \[([^|]*)\]\(\.\.\/(test\/[^)]*)\) \|$/gm)];
  expect(links).not.toHaveLength(0);
  const isTitle = (title: string, source: string) => source.includes(`"${title}"`);
  const missing = links.filter(([, title, path]) => !isTitle(title, readFileSync(path, "utf8")));
  expect(missing.map(([, title, path]) => `${path}: ${title}`)).toEqual([]);
});

test("it has every rule that comes from the sources, and no other", () => {
  const listed = new Set([...page.matchAll(/\[`([^`]*)`\]\(rules\//g)].map(([, rule]) => rule));
  const fromSources = Object.keys(RULES).filter((rule) => /^(depends|spec|universe|admissibility|module)\//.test(rule));
  expect(Object.keys(RULES)).toEqual(expect.arrayContaining([...listed]));
  expect([...listed]).toEqual(expect.arrayContaining(fromSources));
});
