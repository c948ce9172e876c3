import { describe, expect, it } from "vitest";
import { analysisOf, expectFindings } from "../../support/analysis.ts";
import { expectLeaks, shop } from "./support.ts";

async function derived(relation, members) {
  const { relations } = await analysisOf(shop(members), { select: "leak", relations: [relation] });
  return relations
    .rows(relation)
    .filter(([key]) => key.startsWith("shop.Shop") && !key.endsWith("[]"))
    .map(([key, ...rest]) => [key.slice("shop.Shop.".length), ...rest.slice(0, 1)].join(" "))
    .sort();
}

describe("mutable types", () => {
  it("are judged by what their code writes, not by names", async () => {
    const types = await derived(
      "mutable_type",
      `
      public static class Writes { private int n; public int peek() { return n++; } }
      public static class ViaHelper { private int n; private void step() { n = 1; } public void go() { step(); } }
      public static class ViaArray { private final int[] a = {0}; public void go() { int[] b = a; b[0] = 1; } }
      public static class ViaList { private final List<String> l = new ArrayList<>(); public void go() { l.clear(); } }
      public static class ViaSort { private final int[] a = {0}; public void go() { Arrays.sort(a); } }
      public static class ViaPart { private final Writes w = new Writes(); public void go() { w.peek(); } }
      public static class OpenField { public int n; }
      public static class Heir extends Writes {}
      public static class Closes { private boolean closed; public void close() { if (!closed) closed = true; } }
      public static class Sealed extends Writes { public int peek() { throw new Error(); } }
      public static class Setters { private final int n = 0; public Setters setN(int m) { return new Setters(); } public void add() {} }
      public static class Built { private int n; public Built() { init(); } private void init() { n = 1; } }
      public static class Hashed { private int hash; public int hashCode() { int h = hash; if (h == 0) hash = h = 7; return h; } }
      public static class Lazy { private String s; public String text() { if (s != null) return s; return s = "x"; } }
      public static class Copies { private final int[] a = {0}; public int[] go() { int[] b = a.clone(); b[0] = 1; return b; } }
      public interface Store { void setName(String name); }`,
    );
    expect(types).toEqual("Closes Heir OpenField ViaArray ViaHelper ViaList ViaPart ViaSort Writes".split(" "));
  });
});

describe("created objects", () => {
  it("leak where the result's type can change them", () =>
    expectLeaks(`
      public interface Reading { int cents(); }
      public interface Adding { void add(int more); }
      public static class Till implements Reading, Adding {
        private int cents;
        public static Till empty() { return new Till(); }
        public int cents() { return cents; }
        public void add(int more) { cents += more; }
      }
      private static final Shop INSTANCE = new Shop();
      private final Till till = Till.empty();
      private final List<Till> spares = new ArrayList<>();
      private final AtomicInteger sold = new AtomicInteger();
      private final Object lock = new Object();
      private Shop next;
      public void grow() { spares.add(new Till()); next = new Shop(); }
      public Till till() { return till; } // error: leak/return
      public Adding adding() { return till; } // error: leak/return
      public Object any() { return till; } // error: leak/return
      public Reading reading() { return till; }
      public List<Till> spares() { return List.copyOf(spares); } // error: leak/return
      public List<Reading> readings() { return List.copyOf(spares); }
      public AtomicInteger sold() { return sold; } // error: leak/return
      private final java.text.DateFormat format = new java.text.SimpleDateFormat("y");
      public java.text.DateFormat format() { return format; } // error: leak/return
      public Object lock() { return lock; }
      public Shop next() { return next; }
      public static Shop instance() { return INSTANCE; }`));
});

describe("the exported relations", () => {
  const members = `
    private final int[] kept = new int[1];
    private final int[] given = new int[1];
    private final List<String> constant = List.of();
    private List<String> taken;
    private Runnable task;
    public int[] given() { return given; }
    public void set(List<String> list, Runnable next) { taken = Collections.unmodifiableList(list); task = next; }`;

  it("name the representation", async () =>
    expect(await derived("representation_field", members)).toEqual(["given", "kept", "taken"]));

  it("name the leaking fields", async () =>
    expect(await derived("leaking_field", members)).toEqual(["given return", "taken capture"]));
});

describe("library knowledge", () => {
  const members = (marks) => `
    private final com.acme.Grid grid = new com.acme.Grid();
    private final Date opened = new Date();
    private final int[] cells = new int[1];
    public com.acme.Grid grid() { return grid; } ${marks ? "// error: leak/return" : ""}
    public Date opened() { return opened; } ${marks ? "" : "// error: leak/return"}
    public static int[] snapshot(int[] given) { return given.length > 9 ? given : given.clone(); }
    public int[] cells() { return snapshot(cells); } ${marks ? "" : "// error: leak/return"}`;

  it("has defaults", () => expectLeaks(members(false)));

  it("is extended by the configuration", () =>
    expectLeaks(members(true), {
      library: { mutable: ["com.acme.Grid"], immutable: ["java.util.Date"], copying: ["shop.Shop#snapshot"] },
    }));

  it("knows Guava's immutable collections by their simple names", () =>
    expectFindings(
      {
        "Menu.java": `import com.google.common.collect.*; public class Menu {
          private final java.util.List<String> fixed = ImmutableList.of("a"), open = Lists.newArrayList("a");
          public java.util.List<String> fixed() { return fixed; }
          public java.util.List<String> open() { return open; } } // error: leak/return`,
      },
      { select: "leak" },
    ));

  it("holds where the library's own source is analysed", () =>
    expectFindings(
      {
        "java/util/Collections.java": `package java.util; public class Collections {
          public static <T> List<T> unmodifiableList(List<T> list) { return list; }
          public static <T> List<T> synchronizedList(List<T> list) { return null; } }`,
        ...shop(`
          private final List<String> lines = new ArrayList<>();
          public List<String> safe() { return Collections.unmodifiableList(lines); }
          public List<String> live() { return Collections.synchronizedList(lines); } // error: leak/return`),
      },
      { select: "leak" },
    ));
});
