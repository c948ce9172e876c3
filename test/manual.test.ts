import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { RULES } from "../src/findings/catalog.ts";
import { rulePage } from "../src/findings/pages.ts";

const read = (path) => readFileSync(path, "utf8");
const pagesIn = (folder, recursive) =>
  readdirSync(folder, { recursive, encoding: "utf8" })
    .filter((path) => path.endsWith(".md"))
    .map((path) => `${folder}/${path}`);
const prose = (page) => read(page).replace(/^```.*?^```/gms, "");

const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link of the manual leads to a file, and to a heading in it", () => {
  const links = ["README.md", ...pagesIn("docs", true)].flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g)].map(([, path, anchor]) => ({
      page,
      target: path === "" ? page : join(dirname(page), path),
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(100);
  const isBroken = ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  expect(links.filter(isBroken)).toEqual([]);
});

test("the README lists every page", () => {
  expect(pagesIn("docs", false).filter((page) => !read("README.md").includes(`(${page}`))).toEqual([]);
});

test("the index of rules gives each rule's default and summary", () => {
  const rows = Object.entries(RULES).map(
    ([rule, severity]) => `| [\`${rule}\`](${rule}.md) | ${severity} | ${rulePage(rule).summary} |`,
  );
  expect(
    read("docs/rules/README.md")
      .match(/^\| \[.*/gm)
      .sort(),
  ).toEqual(rows.sort());
});
