import { expect, test } from "vitest";
import { analysisOf, expectFindings, textOf } from "../../support/analysis.ts";

const train = (members: string) => ({
  "Train.java": `
class Wagon {
  int load;
  final int axles = 4;
  final Wagon template = null;
  Wagon next;
  private /*@ rep @*/ Wagon trailer;
  /*@ readonly @*/ Wagon lastSeen;
  /*@ pure @*/ Wagon self() { return this; }
}
class Crate<T> { T content; }
class Vehicle {
  int speed;
  final Wagon tender = null;
  //@ model int weight, length;
}
class Train extends Vehicle {
  static int built;
  static final Wagon SAMPLE = null;
  int crew;
  String line;
  StringBuilder log;
  Wagon spare;
  int[] timetable;
  private /*@ rep @*/ Wagon head;
  private /*@ rep @*/ int[][] seats;
  private /*@ rep peer @*/ Wagon[] wagons;
  private /*@ rep readonly @*/ Wagon[] sightings;
  private /*@ rep @*/ Crate<Wagon> borrowedCargo;
  private /*@ rep @*/ Crate</*@ rep @*/ Wagon> cargo;
${members}
}`,
});

const check = (members: string) => expectFindings(train(members), { select: "admissibility" });

test("form 1: the fields that the class declares", () =>
  check(`
  //@ invariant crew > 0 && this.spare != null;
  //@ invariant speed > 0; // error: admissibility/invariant
  //@ invariant super.speed > 0; // error: admissibility/invariant
  //@ invariant crew < built; // error: admissibility/invariant
  //@ invariant crew < Train.built; // error: admissibility/invariant`));

test("form 2: a rep field, then rep and peer fields", () =>
  check(`
  //@ invariant head.next.next.load > 0 && head.trailer.next.load > 0 && head.lastSeen != null;
  //@ invariant spare.load > 0; // error: admissibility/invariant
  //@ invariant spare.trailer.load > 0; // error: admissibility/invariant
  //@ invariant head.next.lastSeen.load > 0; // error: admissibility/invariant
  //@ invariant cargo.content.load > 0;
  //@ invariant borrowedCargo.content.load > 0; // error: admissibility/invariant`));

test("form 3: constants after an admissible path", () =>
  check(`
  //@ invariant spare.template.axles > 0 && head.lastSeen.axles > 0 && timetable.length > 0;
  //@ invariant SAMPLE.axles > 0 && tender != null && spare.owner == this.owner;
  //@ invariant spare.template.load > 0; // error: admissibility/invariant
  //@ invariant spare.next.axles > 0; // error: admissibility/invariant
  //@ invariant SAMPLE.load > 0; // error: admissibility/invariant
  //@ invariant tender.load > 0; // error: admissibility/invariant`));

test("array accesses are field accesses", () =>
  check(`
  //@ invariant seats[0][crew] > 0 && wagons[0].next.load > 0 && sightings[0] != null && \\nonnullelements(wagons);
  //@ invariant timetable[0] > 0; // error: admissibility/invariant
  //@ invariant sightings[0].load > 0; // error: admissibility/invariant
  //@ invariant seats[spare.load] != null; // error: admissibility/invariant`));

test("a cast to rep gives control, and no other cast changes anything", () =>
  check(`
  //@ invariant ((rep Wagon) head.lastSeen).next.load > 0 && ((readonly Wagon) head).load > 0;
  //@ invariant ((peer Wagon) head.lastSeen).load > 0; // error: admissibility/invariant
  //@ invariant ((rep Wagon) spare.lastSeen).load > 0; // error: admissibility/invariant`));

test("a hidden this is still this", () =>
  check(`
  //@ invariant (crew > 0 ? this : (Train) this).head.load > 0;
  //@ invariant ((Vehicle) this).speed > 0; // error: admissibility/invariant
  //@ invariant (crew > 0 ? head : spare).load > 0; // error: admissibility/invariant`));

test("an element of a new array is what was put there", () =>
  check(`
  //@ invariant new Wagon[] {spare}[0] != null && new Wagon[][] {{head}}[0][0].load > 0 && new int[2][0] == null;
  //@ invariant new Wagon[] {head, spare}[crew].load > 0; // error: admissibility/invariant`));

test("bound variables must range over owned objects", () =>
  check(`
  //@ invariant (\\forall rep Wagon w; w.load > 0) && (\\exists readonly Wagon w; w.owner == this; w.next.load > 0);
  //@ invariant (\\let Wagon w = head; w.load > 0);
  //@ invariant (\\let Wagon w = spare; w.load > 0); // error: admissibility/invariant
  //@ invariant (\\forall Wagon w; w.load > 0 && w.next != null); // error: admissibility/invariant`));

test("an inner object does not control its enclosing one", () =>
  check(`
  class Door {
    boolean open;
    //@ invariant open || !open;
    //@ invariant open ==> crew > 0; // error: admissibility/invariant
    //@ invariant open ==> Train.this.head.load > 0; // error: admissibility/invariant
  }`));

test("represents clauses meet the same condition", () =>
  check(`
  //@ represents weight = crew + head.load;
  //@ invariant weight > 0;
  //@ invariant length > 0; // error: admissibility/invariant
  //@ model int reserve;
  //@ represents this.reserve \\such_that reserve > spare.load; // error: admissibility/represents`));

test("calls are not admissible, except on immutable values", () =>
  check(`
  //@ invariant line.trim().length() > Math.abs(crew) && !line.equals(spare);
  //@ invariant head.self().self().load > 0; // error: admissibility/call
  //@ invariant log.length() > 0; // error: admissibility/call
  //@ invariant line.contentEquals(log); // error: admissibility/call`));

test("static clauses are reported once, whatever they read", () =>
  check(`
  //@ static invariant built >= 0 && SAMPLE.self() != null; // error: admissibility/static
  //@ static model int fleet;
  //@ represents fleet = built; // error: admissibility/static`));

test("the message shows the path, marks the step and names the modifier", async () => {
  const text = await textOf(train("  //@ invariant head.lastSeen.load > spare.load;"), { select: "admissibility" });
  expect(text).toMatchSnapshot();
});

const PLAIN_JML = `
class Stack {
  private /*@ spec_public @*/ int[][] rows;
  private /*@ spec_public @*/ Stack[] parts;
  int[] open;
  private /*@ spec_public @*/ int size;
  //@ invariant rows[0][size] > 0;
  //@ invariant parts[0].size > 0; // error: admissibility/invariant
  //@ invariant open[0] > 0; // error: admissibility/invariant
  void clear(Stack other) { other.size = 0; }
}`;

test("with no ownership modifier in the package, private arrays count as rep, but not for proofs", async () => {
  await expectFindings({ "Stack.java": PLAIN_JML }, { select: "admissibility" });
  const { relations } = await analysisOf({ "Stack.java": PLAIN_JML }, { relations: ["admissible_by_privacy"] });
  expect(relations.rows("admissible_by_privacy").length).toBeGreaterThan(0);
});

test("one ownership modifier in the package, the strict setting, or a field that is not spec_public, ends that", async () => {
  const strict = PLAIN_JML.replace("[size] > 0;", "$& // error: admissibility/invariant").replace(
    "size = 0; }",
    "$& // error: admissibility/update-target",
  );
  await expectFindings({ "Stack.java": strict.replaceAll("/*@ spec_public @*/", "") }, { select: "admissibility" });
  const owner = "class Owner { private /*@ rep @*/ Stack stack; }";
  await expectFindings({ "Stack.java": strict, "Owner.java": owner }, { select: "admissibility" });
  await expectFindings({ "Stack.java": strict }, { select: "admissibility", configuration: { strictUpdates: true } });
});
