import { expect, it } from "vitest";
import { expectFindings, findingsOf, textOf } from "../../support/analysis.ts";

const select = "order/layer";
const layers = [
  { name: "web", packages: ["app.web.**"] },
  { name: "domain", packages: ["app.domain"] },
  { name: "storage", packages: ["app.*.sql"] },
];
const downward = {
  "Page.java": "package app.web.pages; public class Page { app.domain.Order order; app.store.sql.Table table; }",
  "Order.java": "package app.domain; public class Order { app.store.sql.Table table; }",
  "Table.java": "package app.store.sql; public class Table { app.Util util; }",
  "Util.java": "package app; public class Util { app.web.pages.Page page; }",
};

it("accepts edges that point down, and packages in no layer", () =>
  expectFindings(downward, { select, configuration: { layers } }));

it("reports an upward edge once for each file and package", async () => {
  const files = {
    ...downward,
    "Bill.java": "package app.domain;\nimport app.web.pages.Page; // error: order/layer\nclass Bill {\n  Page page;\n}",
  };
  await expectFindings(files, { select, configuration: { layers } });
  expect(await textOf(files, { select, configuration: { layers } })).toMatchSnapshot();
});

it("reports an edge that skips a layer where mayUse forbids that", async () => {
  const strict = [{ ...layers[0], mayUse: ["domain"] }, ...layers.slice(1)];
  const findings = await findingsOf(downward, { select, configuration: { layers: strict } });
  expect(findings.map(({ file }) => file)).toEqual(["Page.java"]);
});

it("applies to Mojave modules", () =>
  expectFindings(
    { "a.mojave": "module TOP;\nmodule LOW imports TOP; // error: order/layer" },
    {
      select,
      configuration: {
        layers: [
          { name: "top", packages: ["TOP"] },
          { name: "low", packages: ["LOW"] },
        ],
      },
    },
  ));

it("rejects a pattern that matches nothing", async () => {
  const configuration = { layers: [{ name: "web", packages: ["app.domain", "app.web"] }] };
  await expect(findingsOf(downward, { select, configuration })).rejects.toThrow(
    "ownlint.config.json: `layers[0].packages[1]`: the pattern `app.web` matches no package; `app.web.**` would match the packages below it",
  );
});
