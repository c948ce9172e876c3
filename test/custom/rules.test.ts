import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { builtInRules } from "../../src/analysis/rule-set.ts";
import { analysisOf, expectFindings, findingsOf } from "../support/analysis.ts";
import { ownlint, project } from "../support/project.ts";

const configuration = { customRules: ["team/rules.dl"] };
const options = { select: "custom", configuration };

const NO_PUBLIC_FIELDS = `// \`field\` of \`type\` is public. Anyone can write it. Help: make \`field\` private. Add a getter.
.decl public_field(at: Node, field: Field, type: Type, type_declaration: Node)
.output public_field
public_field(at, field, type, type_at) :-
    code.has_modifier(field, "public"), code.field_type(field, _), code.member(type, field),
    code.place(field, at), code.place(type, type_at).
`;
const LAMP = "public class Lamp {\n  public int watts;\n}\n";

describe("a user's rule", () => {
  test("reports with its comment as message, note and help", async () => {
    expect(await findingsOf({ "team/rules.dl": NO_PUBLIC_FIELDS, "Lamp.java": LAMP }, options)).toMatchObject([
      {
        rule: "custom/public-field",
        severity: "error",
        line: 2,
        column: 14,
        message: "`Lamp.watts` of `Lamp` is public",
        notes: ["anyone can write it"],
        help: "make `Lamp.watts` private. Add a getter",
        related: [{ line: 1, message: "type declaration" }],
      },
    ]);
  });

  test("sees Mojave too, and can be suppressed", async () => {
    await expectFindings(
      {
        "team/rules.dl": NO_PUBLIC_FIELDS,
        "lamp.mojave": "module LAMP;\npublic class Bulb {\n  public int volts; // error: custom/public-field\n}",
        "Lamp.java":
          "public class Lamp {\n  // ownlint-ignore custom/public-field: read by a mapper\n  public int watts;\n}",
      },
      options,
    );
  });

  test("can include files, and use names that the built-in rules have", async () => {
    const files = {
      "team/rules.dl": `#include "parts/one.dl"\n.decl subtype_of(n: number)\nsubtype_of(1).`,
      "team/parts/one.dl": NO_PUBLIC_FIELDS,
      "Lamp.java": LAMP,
    };
    expect(await findingsOf(files, options)).toHaveLength(1);
  });

  test.each([
    [
      ".decl r(t: Type)\nr(t) :- code.typ(t, _).",
      "team/rules.dl:2:9: relation `code.typ` is not declared; did you mean `code.type`?",
    ],
    [".decl r(t: Type)\nr(t) :- class(t, _, _).", "relation `class` is internal to the built-in rules"],
    ['code.type("A", "class").', "`code.type` is built in and can only be read"],
    [".decl r(at: Node)", "team/rules.dl defines no rule"],
    [".decl r(at: Node) .input r", "`r` is an `.input`"],
    ["// Bad.\n.decl r(t: Type) .output r", "`r` needs a first column of type `Node`"],
    [".decl r(at: Node) .output r", "`r` needs a `//` comment"],
    ["// Bad.\n.decl r(at: Node) .output r\nr(-5).", "`r` has a row whose place, -5, is no node"],
    ['#include "gone.dl"', "team/rules.dl:1:1: cannot read team/gone.dl: there is no such file"],
  ])("is refused with a reason: %s", async (rules, message) => {
    await expect(findingsOf({ "team/rules.dl": rules, "Lamp.java": LAMP }, { configuration })).rejects.toThrow(message);
  });

  test("cannot be defined by two files", () => {
    const files = { "a.dl": NO_PUBLIC_FIELDS, "b.dl": NO_PUBLIC_FIELDS, "Lamp.java": LAMP };
    const { status, stderr } = ownlint(project(files, { customRules: ["a.dl", "b.dl"] }), ["check"]);
    expect([status, stderr]).toEqual([2, "error: b.dl: `custom/public-field` is already defined in a.dl\n"]);
  });
});

test("the worked examples find their two faults", () => {
  const { findings } = JSON.parse(ownlint("examples/rules", ["check", "--format", "json"]).stdout);
  expect(findings.map(({ severity, rule, file, line }) => `${severity} ${rule} ${file}:${line}`)).toEqual([
    "warning custom/open-value src/clinic/model/Quantity.java:4",
    "error custom/storage-access src/clinic/web/PatientPage.java:8",
  ]);
});

describe("the public relations", async () => {
  const relations = [...builtInRules().program.relations.values()].filter(({ name }) => name.startsWith("code."));

  test("are those that the manual lists", () => {
    const listed = readFileSync("docs/custom-rules.md", "utf8").match(/(?<=^\| `)code\.[^`]+/gm);
    const declared = relations.map(
      ({ name, columns }) => `${name}(${columns.map((column) => column.name).join(", ")})`,
    );
    expect(listed).toEqual(declared);
  });

  test("describe a program", async () => {
    const source = `package farm;
      @Deprecated class Barn implements Runnable {
        private final int[] stalls = new int[4];
        public void run() { fill(1); System.out.println("full"); }
        String fill(int stall) { stalls[stall]++; return new Silo().name; }
      }
      class Silo { final String name = "silo"; }`;
    const { relations: results } = await analysisOf(
      { "Barn.java": source },
      { relations: relations.map(({ name }) => name) },
    );
    const expected = {
      name: ["farm.Barn#fill(int)", "fill"],
      package: ["farm.Barn#stalls", "farm"],
      type: ["farm.Silo", "class"],
      member: ["farm.Barn", "farm.Barn#run()"],
      field_type: ["farm.Barn#stalls", "int[]"],
      method_form: ["farm.Barn#run()", "method"],
      parameter_type: ["farm.Barn#fill(int)", 0, "int"],
      return_type: ["farm.Barn#fill(int)", "java.lang.String"],
      has_modifier: ["farm.Barn#stalls", "private"],
      has_annotation: ["farm.Barn", "java.lang.Deprecated"],
      subtype: ["farm.Barn", "java.lang.Runnable"],
      overriding: ["farm.Barn#run()", "java.lang.Runnable#run()"],
      uses: ["farm.Barn", "farm.Silo"],
      calls: ["farm.Barn#run()", "farm.Barn#fill(int)"],
      mutable: ["farm.Barn"],
      representation: ["farm.Barn#stalls"],
    };
    for (const [name, pattern] of Object.entries(expected)) {
      expect(results.match(`code.${name}`, pattern), name).toHaveLength(1);
    }
    expect(results.match("code.mutable", ["farm.Silo"])).toEqual([]);
    expect(results.match("code.calls", ["farm.Barn#run()"])).toHaveLength(2);
    for (const library of ["java.lang.Runnable", "java.lang.Runnable#run()", "java.lang"]) {
      expect(results.match("code.place", [library]), library).toEqual([]);
    }
  });
});
