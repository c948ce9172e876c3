import { describe, it } from "vitest";
import { expectFindings } from "../../support/analysis.ts";
import { expectLeaks } from "./support.ts";

describe("leak/return", () => {
  it("presumes arrays, collections, maps, dates, buffers and builders to be representation", () =>
    expectLeaks(`
      private final long[] prices = new long[4];
      private final Set<String> tags = new TreeSet<>();
      private final Map<String, Integer> stock = new HashMap<>();
      private final Date opened = new Date();
      private final Calendar day = Calendar.getInstance();
      private final java.sql.Timestamp stamp = new java.sql.Timestamp(0);
      private final ByteBuffer packet = ByteBuffer.allocate(8);
      private final StringBuilder receipt = new StringBuilder();
      private List<String> loaded;
      public long[] prices() { return prices; } // error: leak/return
      public Iterable<String> tags() { return this.tags; } // error: leak/return
      public Object stock() { return stock; } // error: leak/return
      public Date opened() { return opened; } // error: leak/return
      public Calendar day() { return day; } // error: leak/return
      public java.sql.Timestamp stamp() { return stamp; } // error: leak/return
      public ByteBuffer packet() { return packet; } // error: leak/return
      public StringBuilder receipt() { return receipt; } // error: leak/return
      public List<String> loaded() { return loaded; } // error: leak/return
      public long[] pricesCopy() { return Arrays.copyOf(prices, 4); }
      public Set<String> tagsCopy() { return Set.copyOf(tags); }
      public String[] tagsArray() { return tags.toArray(new String[0]); }
      public Map<String, Integer> stockView() { return Collections.unmodifiableMap(stock); }
      public Date openedCopy() { return (Date) opened.clone(); }
      public Date dayTime() { return day.getTime(); }
      public ByteBuffer packetView() { return packet.asReadOnlyBuffer(); }
      public String receiptText() { return receipt.toString(); }
      public CharSequence receiptLetters() { return receipt; }
      public Integer count(String item) { return stock.get(item); }`));

  it("is silent on fields that hold only what cannot change", () =>
    expectLeaks(`
      private static final String[] NOTHING = {};
      private static final List<String> DAYS = List.of("Mon");
      private static final List<String> SAME_DAYS = DAYS;
      private final Set<String> none = Collections.emptySet();
      private final List<String> listed = Stream.of("a").toList();
      private final List<String> collected = Stream.of("a").collect(Collectors.toUnmodifiableList());
      private final List<String> finished =
          Stream.of("a").collect(Collectors.collectingAndThen(Collectors.toList(), Collections::unmodifiableList));
      private final Map<String, String> built = build();
      private final List<String> built2 = com.google.common.collect.ImmutableList.<String>builder().add("a").build();
      private Set<String> sealed;
      private final List<String> open = Stream.of("a").collect(Collectors.toList());
      private final List<String> fixedSize = Arrays.asList("a", "b");
      private static Map<String, String> build() { Map<String, String> m = new HashMap<>(); return Collections.unmodifiableMap(m); }
      public static String[] nothing() { return NOTHING; }
      public static List<String> days() { return SAME_DAYS; }
      public Set<String> none() { return none; }
      public List<String> listed() { return listed; }
      public List<String> collected() { return collected; }
      public List<String> finished() { return finished; }
      public Map<String, String> built() { return built; }
      public List<String> built2() { return built2; }
      public Set<String> sealed() {
        if (sealed == null) { sealed = new HashSet<>(); sealed.add("a"); sealed = Collections.unmodifiableSet(sealed); }
        return sealed;
      }
      public List<String> open() { return open; } // error: leak/return
      public List<String> fixedSize() { return fixedSize; } // error: leak/return`));

  it("follows locals through branches, loops, switches and handlers", () =>
    expectLeaks(`
      private int[] slots = new int[2];
      public int[] branch(boolean safe) { int[] r = slots; if (safe) r = r.clone(); return r; } // error: leak/return
      public int[] bothBranches(boolean a) { int[] r = slots; if (a) r = r.clone(); else r = null; return r; }
      public int[] nonNull() { int[] r = slots; if (r != null) r = r.clone(); return r; }
      public int[] nonEmpty() { return slots.length == 0 ? slots : slots.clone(); }
      public int[] either() { int[] r = slots; return r == null || r.length == 0 ? r : r.clone(); }
      public int[] nullField() { return slots == null || slots.length == 0 ? slots : slots.clone(); }
      public int[] loop(int n) { int[] a = null, b = null; while (n-- > 0) { b = a; a = slots; } return b; } // error: leak/return
      public int[] arm(int n) { return switch (n) { case 0 -> slots; default -> null; }; } // error: leak/return
      public int[] arms(int n) { int[] r = slots; switch (n) { case 0: r = null; break; default: r = r.clone(); } return r; }
      public int[] noDefault(int n) { int[] r = slots; switch (n) { case 0: r = null; } return r; } // error: leak/return
      public int[] handled() { int[] r = slots; try { r = r.clone(); } catch (Error e) { } return r; } // error: leak/return
      public int[] rethrown() { int[] r = slots; try { r = r.clone(); } catch (Error e) { throw e; } return r; }
      private final int[] spare = new int[2];
      public int[] one(boolean a) { return a ? slots : spare; } // error: leak/return
      public int[] handedOver() { int[] r = slots; slots = new int[2]; return r; }
      public int[] renewed() { int[] r = new int[2]; slots = r; return r; } // error: leak/return`));

  it("sees live views", () =>
    expectLeaks(`
      private final Map<String, Integer> stock = new HashMap<>();
      private final List<String> lines = new ArrayList<>();
      private final String[] shelves = new String[3];
      private final byte[] bytes = new byte[3];
      public Set<String> items() { return stock.keySet(); } // error: leak/return
      public Iterator<Integer> counts() { return stock.values().iterator(); } // error: leak/return
      public List<String> shared() { return Collections.synchronizedList(lines); } // error: leak/return
      public List<String> shelves() { return Arrays.asList(shelves); } // error: leak/return
      public ByteBuffer buffer() { return ByteBuffer.wrap(bytes); } // error: leak/return
      public Set<String> safeItems() { return Collections.unmodifiableSet(stock.keySet()); }
      public Iterator<String> safeLines() { return Collections.unmodifiableList(lines).iterator(); }
      public List<String> copiedPart() { return new ArrayList<>(lines).subList(0, 1); }
      public List<String> safeShelves() { return List.of(shelves); }
      public Stream<String> stream() { return lines.stream(); }
      public ByteBuffer safeBuffer() { return ByteBuffer.wrap(bytes).asReadOnlyBuffer(); }`));

  it("follows Optional, streams, lambdas and method references", () =>
    expectLeaks(`
      private final byte[] key = new byte[4];
      private final List<String> lines = new ArrayList<>();
      private byte[] raw() { return key; }
      public Optional<byte[]> found() { return Optional.ofNullable(key); } // error: leak/return
      public Optional<byte[]> foundCopy() { return Optional.ofNullable(key).map(byte[]::clone); }
      public byte[] cloned() { return Optional.ofNullable(key).map(k -> k.clone()).orElse(null); }
      public byte[] filtered() { return Optional.of(key).filter(k -> k.length > 0).map(k -> k).get(); } // error: leak/return
      public byte[] fallback(Optional<byte[]> given) { return given.orElse(key); } // error: leak/return
      public byte[] supplied(Optional<byte[]> given) { return given.orElseGet(this::raw); } // error: leak/return
      public List<String> wrapped() { return Optional.of(lines).map(Collections::unmodifiableList).orElseThrow(); }
      public List<String> rebuilt() { return Optional.of(lines).map(ArrayList::new).orElse(null); }
      public List<String> checked() { return Optional.of(lines).map(Objects::requireNonNull).get(); } // error: leak/return
      public List<byte[]> streamed() { return Stream.of(key).collect(Collectors.toList()); } // error: leak/return
      public List<byte[]> listed() { return List.of(key); } // error: leak/return
      public Supplier<byte[]> later() { return () -> key; } // error: leak/return
      public Supplier<byte[]> laterCopy() { return key::clone; }
      public int length() { Supplier<byte[]> s = () -> { return key; }; return s.get().length; }`));

  it("sees mutable elements behind shallow copies and read-only views", () =>
    expectLeaks(`
      private final int[][] grid = new int[2][2];
      private final List<Date> visits = new ArrayList<>();
      private final Map<String, List<String>> groups = new HashMap<>();
      private final Map<String, List<String>> fixed = new HashMap<>();
      public void group(String name) { groups.computeIfAbsent(name, k -> new ArrayList<>()).add(name); fixed.put(name, List.of()); }
      public int[][] grid() { return grid.clone(); } // error: leak/return
      public int[] row(int i) { return grid[i]; } // error: leak/return
      public int[][] moved() { int[][] c = new int[2][]; System.arraycopy(grid, 0, c, 0, 2); return c; } // error: leak/return
      public int[][] deep() { int[][] c = grid.clone(); for (int i = 0; i < 2; i++) c[i] = c[i].clone(); return c; }
      public int[][] streamed() { return Arrays.stream(grid).map(int[]::clone).toArray(int[][]::new); }
      public List<Date> visits() { return List.copyOf(visits); } // error: leak/return
      public List<Date> sorted() { return visits.stream().sorted().collect(Collectors.toList()); } // error: leak/return
      public List<Date> looped() { List<Date> c = new ArrayList<>(); for (Date d : visits) c.add(d); return c; } // error: leak/return
      public List<Date> mapped() { return visits.stream().map(d -> new Date(d.getTime())).toList(); }
      public Map<String, List<String>> groups() { return Collections.unmodifiableMap(groups); } // error: leak/return
      public List<String> group2(String name) { return groups.get(name); } // error: leak/return
      public List<String> groupCopy(String name) { return List.copyOf(groups.getOrDefault(name, List.of())); }
      public List<String> nameList() { return new ArrayList<>(groups.keySet()); }
      public Set<String> names() { return Set.copyOf(groups.keySet()); }
      public List<String> fixed(String name) { return fixed.get(name); }`));

  it("follows helpers, and blames only the method nearest to the field", () =>
    expectLeaks(`
      private final List<String> lines = new ArrayList<>();
      private static <T> T same(T value) { return value; }
      private static <T> List<T> frozen(List<T> list) { return Collections.unmodifiableList(list); }
      private List<String> recursive(int n) { return n == 0 ? lines : recursive(n - 1); }
      List<String> forPackage() { return lines; }
      public List<String> a() { return same(lines); } // error: leak/return
      public List<String> b() { return same(List.of("x")); }
      public List<String> c() { return frozen(forPackage()); }
      protected List<String> d() { return recursive(3); } // error: leak/return
      public List<String> e() { return a(); }
      public static List<String> of(Shop other) { return other.lines; } // error: leak/return
      public static List<String> once() { Shop made = new Shop(); return made.lines; }
      public static List<String> onceMore() { return new Shop().forPackage(); }`));

  it("judges the program's own wrappers by their code", () =>
    expectLeaks(`
      private final int[] cells = new int[3];
      private static final class Writing extends AbstractList<Integer> {
        private final int[] target;
        Writing(int[] target) { this.target = target; }
        public Integer get(int i) { return target[i]; }
        public int size() { return target.length; }
        public Integer set(int i, Integer v) { return target[i] = v; }
      }
      private static final class Reading extends AbstractList<Integer> {
        private final int[] target;
        Reading(int[] target) { this.target = target; }
        public Integer get(int i) { return target[i]; }
        public int size() { return target.length; }
      }
      private final Date[] days = new Date[1];
      public static final class Shifter {
        private final Date[] target;
        Shifter(Date[] target) { this.target = target; }
        public void shift() { target[0].setTime(0); }
      }
      public Shifter shifter() { return new Shifter(days); }
      public List<Integer> writing() { return new Writing(cells); } // error: leak/return
      public List<Integer> reading() { return new Reading(cells); }`));

  it("covers static fields, records, and inner and anonymous classes", () =>
    expectLeaks(`
      private static final Map<String, String> CODES = new HashMap<>();
      private final char[] pin = new char[4];
      public static Map<String, String> codes() { return CODES; } // error: leak/return
      public class Window { public char[] pin() { return Shop.this.pin; } } // error: leak/return
      private class Hidden { public char[] pin() { return pin; } }
      private class Source implements Supplier<char[]> { public char[] get() { return pin; } } // error: leak/return
      public Callable<char[]> later() {
        char[] alias = pin;
        return new Callable<>() { public char[] call() { return alias; } }; // error: leak/return
      }
      public Object missing() {
        return new com.acme.Getter() { public char[] fetch() { return pin; } }; // error: leak/return
      }
      public int privileged() {
        return java.security.AccessController.doPrivileged(new java.security.PrivilegedAction<char[]>() {
          public char[] run() { return pin; }
        }).length;
      }
      public record Open(int[] values) {} // error: leak/capture, leak/return
      public record Half(int[] values) { public Half { values = values.clone(); } } // error: leak/return
      public record Closed(List<String> names) { public Closed { names = List.copyOf(names); } }
      public record Guarded(int[] values) {
        public Guarded { values = values.clone(); }
        public int[] values() { return values.clone(); }
      }
      public enum Unit {
        METRE("m", "metre");
        private final String[] names;
        Unit(String... names) { this.names = names; }
        public String[] names() { return names; } // error: leak/return
      }
      private record Inside(int[] values) {}`));

  it("asks whether clients can reach the method", () =>
    expectFindings(
      {
        "p/Api.java": "package p; public interface Api { int[] values(); }",
        "p/Impl.java": `package p; class Impl implements Api { private final int[] v = {1};
          public int[] values() { return v; } // error: leak/return
          public int[] other() { return v; } }`,
        "p/Base.java": `package p; class Base { private final int[] v = {1};
          public int[] inherited() { return v; } } // error: leak/return`,
        "p/Open.java": `package p; public final class Open extends Base { private final int[] w = {1};
          public final int[] shown = {1};
          protected int[] noSubclass() { return w; }
          public int[] shown() { return shown; } }`,
        "p/Frame.java": `package p; public class Frame { protected int[] w = {1};
          protected int[] forSubclasses() { return w; }
          public int[] forAll() { return forSubclasses(); } } // error: leak/return`,
        "Script.java": `class Script { private final int[] v = {1};
          public int[] values() { return v; } } // error: leak/return`,
      },
      { select: "leak" },
    ));

  it("leaves a container the views that its contract demands", () =>
    expectLeaks(`
      public static class Index extends AbstractMap<String, String> {
        private final Map<String, String> entries = new HashMap<>();
        public Set<Map.Entry<String, String>> entrySet() { return entries.entrySet(); }
        public Map<String, String> backing() { return entries; } // error: leak/return
      }
      public static class Basket implements Iterable<String> {
        private final List<String> items = new ArrayList<>();
        public Iterator<String> iterator() { return items.iterator(); } // error: leak/return
      }`));

  it("leaves declared ownership to the universe rules", () =>
    expectLeaks(`
      private /*@ peer @*/ int[] shared = new int[1];
      private int[] own = new int[1];
      public int[] shared() { return shared; }
      public /*@ readonly @*/ int[] shown() { return own; }
      public int[] own() { return own; } // error: leak/return`));
});
