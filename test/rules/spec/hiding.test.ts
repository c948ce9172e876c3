import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const FIELDS =
  "public int open; protected int guarded; private protected int inherited; int shared; private int secret;";

/** For each mode: which fields of its own class, a superclass, a class of its module, and a foreign class it sees. */
const VIEWS = {
  public: ["open", "open", "open", "open"],
  protected: ["open guarded", "open guarded", "open", "open"],
  "private protected": ["open guarded inherited", "open guarded inherited", "open", "open"],
  "": ["open guarded shared", "open guarded", "open guarded shared", "open"],
  private: ["open guarded inherited shared secret", "open guarded inherited", "open guarded shared", "open"],
};

test.each(Object.entries(VIEWS))("the view of the mode '%s'", (mode, visible) => {
  const clauses = ["Subject", "Parent", "Neighbour", "Stranger"].flatMap((type, index) =>
    ["open", "guarded", "inherited", "shared", "secret"].map((field) => {
      const marker = visible[index].split(" ").includes(field) ? "" : " // error: spec/hiding";
      return `${mode} depends value on {Y.${type}@${field} | Y = this};${marker}`;
    }),
  );
  const text = `
module LOW;
public class Parent { ${FIELDS} }
public class Stranger { ${FIELDS} }
module HIGH imports LOW;
public class Neighbour { ${FIELDS} }
public class Subject extends Parent {
  ${FIELDS}
  public abstract Int value;
  ${clauses.join("\n  ")}
}`;
  return expectFindings({ "views.mojave": text }, { select: "spec" });
});

const lamp = (members: string) => ({
  "lamp.mojave": `
module LAMP;
public class Lamp {
  private int watts;
  public abstract Int power;
${members}
}`,
});

test("def-clauses and pairs have their own mode; req and modifies that of their method", () =>
  expectFindings(
    lamp(`
  private def power by $(this.watts);
  public abstract Int heat;
  protected def heat by $(this.watts) * $(this.watts); // error: spec/hiding
  public int a() req $(this.power) > 0; private pre this = L; post $(L.watts) > 0; modifies {this.power}; { }
  private int b() req $(this.watts) > 0; modifies {this.watts}; { }
  public int c() req $(this.watts) > 0; { } // error: spec/hiding
  protected int d() modifies {this.watts}; { } // error: spec/hiding
  public int e() public pre this = L; post $(L.watts) > 0; { } // error: spec/hiding`),
    { select: "spec" },
  ));

test("a pair is no more visible than its method", () =>
  expectFindings(
    lamp(`
  protected int a() private protected pre true; post true; pre true; post true; { }
  protected int b() public pre true; post true; { } // error: spec/hiding
  private protected int c() pre true; post true; { } // error: spec/hiding
  private int d() public pre $(this.watts) > 0; post true; { } // error: spec/hiding`),
    { select: "spec" },
  ));

test("JML marked public or protected names nothing less visible", async () => {
  const findings = await expectFindings(
    {
      "Purse.java": `
public class Purse {
  private /*@ spec_public @*/ int coins;
  private /*@ spec_protected @*/ int notes;
  private int cards;
  //@ public invariant coins >= 0 && "a".length() > 0;
  //@ protected invariant coins + notes >= 0;
  //@ invariant cards >= 0;
  //@ public invariant notes >= 0; // error: spec/hiding
  //@ protected invariant cards < cards + 1; // error: spec/hiding
  private /*@ pure @*/ boolean full() { return true; }
  //@ private normal_behavior requires full();
  //@ also public normal_behavior {| requires !full(); |} // error: spec/hiding
  public void pay() {}
}`,
    },
    { select: "spec" },
  );
  expect(findings.map(({ severity }) => severity)).toEqual(["warning", "warning", "warning"]);
});

test("the message names both modes", async () => {
  expect(await textOf(lamp("  public int on() req $(this.watts) > 0; { }"), { select: "spec" })).toMatchSnapshot();
});
