import { describe, it } from "vitest";
import { expectLeaks } from "./support.ts";

describe("leak/capture", () => {
  it("reports a caller's container that is kept, and no copy of one", () =>
    expectLeaks(`
      private static Map<String, String> defaults;
      private List<String> lines;
      private String[] words;
      private ByteBuffer packet;
      public static void setDefaults(Map<String, String> given) { defaults = given; } // error: leak/capture
      public Shop(String... given) { words = given; } // error: leak/capture
      public void keep(List<String> given) { lines = given; } // error: leak/capture
      public void cast(Object given) { if (given instanceof String[] array) words = array; } // error: leak/capture
      public void wrap(List<String> given) { lines = Collections.unmodifiableList(given); } // error: leak/capture
      public void view(String[] given) { lines = Arrays.asList(given); } // error: leak/capture
      public void buffer(byte[] given) { packet = ByteBuffer.wrap(given); } // error: leak/capture
      public void orEmpty(List<String> given) { lines = given == null ? List.of() : given; } // error: leak/capture
      public void optional(List<String> given) { lines = Optional.ofNullable(given).orElse(List.of()); } // error: leak/capture
      public void copy(List<String> given) { lines = Collections.unmodifiableList(new ArrayList<>(given)); }
      public void optionalCopy(List<String> given) { lines = Optional.ofNullable(given).map(List::copyOf).orElse(null); }
      public void streamed(List<String> given) { lines = given.stream().collect(Collectors.toList()); }
      public void filled(List<String> given) { lines.clear(); lines.addAll(given); }
      public void reassigned(String[] given) { if (given != null) given = given.clone(); words = given; }
      public void sometimes(String[] given, boolean copy) { if (copy) given = given.clone(); words = given; } // error: leak/capture
      public void tooLate(String[] given) { words = given; given = given.clone(); } // error: leak/capture
      public void afterwards(String[] given) { words = given; words = words.clone(); }
      public void immutable(com.google.common.collect.ImmutableList<String> given) { lines = given; }
      void forPackage(List<String> given) { lines = given; }`));

  it("reports elements that a shallow copy shares", () =>
    expectLeaks(`
      private double[][] matrix;
      private final List<byte[]> chunks = new ArrayList<>();
      private final List<String> names = new ArrayList<>();
      public void shallow(double[][] given) { matrix = given.clone(); } // error: leak/capture
      public void deep(double[][] given) {
        matrix = given.clone();
        for (int i = 0; i < given.length; i++) matrix[i] = given[i].clone();
      }
      public void add(byte[] chunk) { chunks.add(chunk); } // error: leak/capture
      public void addAll(List<byte[]> more) { chunks.addAll(more); } // error: leak/capture
      public void addCopy(byte[] chunk) { chunks.add(chunk.clone()); }
      private Set<int[]> sorted;
      public void order(Comparator<int[]> order) { sorted = new TreeSet<>(order); }
      public void name(String name) { names.add(name); }`));

  it("reports at the public entry to a chain of helpers", () =>
    expectLeaks(`
      private int[] values;
      private Shop(int[] values) { set(values); }
      private void set(int[] given) { values = given; }
      private static int[] checked(int[] given) { if (given.length > 9) throw new Error(); return given; }
      private static int[] copied(int[] given) { return given.clone(); }
      public static Shop of(int[] given) { return new Shop(given); } // error: leak/capture
      public static Shop copyOf(int[] given) { return new Shop(copied(given)); }
      public static Shop filled(int[] given) { Shop made = new Shop(null); made.values = given; return made; } // error: leak/capture
      public static int count(int[] given) { return new Shop(given).values.length; }
      public void update(int[] given) { set(checked(given)); } // error: leak/capture
      public void updateAgain(int[] given) { update(given); }`));

  it("heeds a flag that asks a helper to copy", () =>
    expectLeaks(`
      private int[] values;
      private Shop(int[] given, boolean copy) { values = copy ? given.clone() : given; }
      private void set(boolean trusted, int[] given) { if (!trusted) given = given.clone(); values = given; }
      private int[] get(boolean copy) { if (copy) return values.clone(); return values; }
      public static Shop copyOf(int[] given) { return new Shop(given, true); }
      public static Shop wrap(int[] given) { return new Shop(given, false); } // error: leak/capture
      public static Shop either(int[] given, boolean copy) { return new Shop(given, copy); } // error: leak/capture
      public void copyIn(int[] given) { set(false, given); }
      public void adopt(int[] given) { set(true, given); } // error: leak/capture
      public int[] copyOut() { return get(true); }
      public int[] lend() { return get(false); } // error: leak/return`));

  it("leaves an iterator the container that it walks over", () =>
    expectLeaks(`
      public static class Walker implements Iterator<String> {
        private final String[] words;
        private int at;
        public Walker(String[] words) { this.words = words; }
        public boolean hasNext() { return at < words.length; }
        public String next() { return words[at++]; }
      }`));

  it("takes another mutable object for representation only where the class makes and changes it", () =>
    expectLeaks(`
      public static class Till { private int cents; public void add(int more) { cents += more; } }
      private final Till injected;
      private Till optional = new Till();
      private Till own = new Till();
      public Shop() { this(new Till()); }
      public Shop(Till injected) { this.injected = injected; }
      public void setOptional(Till given) { optional = given; }
      public void setOwn(Till given) { own = given; } // error: leak/capture
      private Till fallback;
      public void start(Till given) { fallback = given == null ? new Till() : given; fallback.add(1); }
      public void sell() { injected.add(1); own.add(1); }
      public Till injected() { return injected; }`));
});
