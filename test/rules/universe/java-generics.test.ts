import { describe, test } from "vitest";
import { expectJava } from "./support.ts";

const CELL = `class Cell<T> {
  T value; Cell<T> next; List<T> history = new ArrayList<>();
  Cell(T value) { this.value = value; }
  /*@ pure @*/ T get() { return value; }
  void set(T fresh) { history.add(value); value = fresh; }
}`;

describe("generics", () => {
  test("type arguments keep their modifiers", () =>
    expectJava(
      `
      private @Rep Cell<Part> peers = new Cell<>(lent);
      private @Rep Cell<@Rep Part> reps = new Cell<>(new Part());
      void fine() { lent = peers.next.get(); reps.set(own); own = reps.history.get(0); peers.next = new Cell<>(lent); }
      void in() { peers.set(own); } // error: universe/mismatch
      void out() { lent = reps.next.value; } // error: universe/mismatch
      void holder() { List<Part> list = peers.history; take(list); } // error: universe/mismatch
      void take(List<Part> list) {}
      void whole() { peers = reps; } // error: universe/mismatch
      void diamond() { peers = new Cell<>(own); } // error: universe/mismatch
    `,
      CELL,
    ));

  test("type arguments are adapted to the viewpoint", () =>
    expectJava(`
      List<Part> parts;
      List<@Rep Part> mine;
      private @Rep Machine inner;
      void fine(Machine other) { own = inner.parts.get(0); inner.parts.add(own); seen = other.mine.get(0); }
      void local(Machine other) { var list = other.mine; for (Part part : list) part.weigh(); }
      void inward() { inner.parts.add(lent); } // error: universe/mismatch
      void foreign(Machine other) { other.mine.add(own); } // error: universe/rep-access
      void viaLocal(Machine other) { List<Part> list = other.mine; list.add(own); } // error: universe/rep-access
      void change(Machine other) { other.mine.get(0).polish(); } // error: universe/readonly-call
    `));

  test("type arguments are invariant, but behind readonly or a wildcard", () =>
    expectJava(`
      List<@Rep Part> mine;
      @Any List<@Any Part> view() { return mine; }
      List<? extends @Any Part> source() { return mine; }
      List<? super @Rep Part> sink(List<@Any Object> all) { return all; }
      void use() { sink(null).add(own); source().get(0).weigh(); }
      List<@Any Part> widened() { return mine; } // error: universe/mismatch
      List<? extends Part> peers() { return mine; } // error: universe/mismatch
      List<? super Part> wrongSink() { return mine; } // error: universe/mismatch
      void change() { source().get(0).polish(); } // error: universe/readonly-call
    `));

  test("the type arguments of a local are inferred", () =>
    expectJava(`
      private @Rep List<@Rep Part> mine;
      void gather() { List<Part> found = new ArrayList<>(); found.add(own); found.add(new Part()); mine.addAll(found); mine = found; }
      void nested() { Map<String, List<Part>> map = new HashMap<>(); map.put("a", mine); own = map.get("a").get(0); }
      void alias() { List<Part> same = mine; same.add(lent); } // error: universe/mismatch
      List<Part> leak() { List<Part> found = new ArrayList<>(); found.add(own); return found; } // error: universe/mismatch
    `));

  test("generic methods", () =>
    expectJava(`
      static <T> T first(T a, T b) { return a; }
      <T> void fill(@Any List<? extends T> from, List<T> to) { to.addAll(from); }
      void fine() { own = first(own, new Part()); lent = first(lent, null); seen = first(own, lent); own = Objects.requireNonNull(own); }
      void pass() { lent = first(own, own); } // error: universe/mismatch
      void explicit() { Machine.<@Peer Part>first(own, null); } // error: universe/mismatch
      void between(List<@Rep Part> reps, List<Part> peers) { fill(reps, peers); } // error: universe/mismatch
    `));

  test("supertypes pass their arguments on", () =>
    expectJava(
      `
      private @Rep Rack rack;
      void fine() { rack.add(own); for (Part part : rack) own = part; }
      void alias() { @Rep List<@Rep Part> list = rack; }
      void wrong() { rack.add(lent); } // error: universe/mismatch
    `,
      "class Rack extends ArrayList<Part> {}",
    ));

  test("a bound with a modifier restricts the argument and types the variable", () =>
    expectJava(
      `
      Tool<Part> fine;
      private @Rep Tool<@Rep Part> inside;
      Viewer<@Rep Part> viewer;
      Tool<@Any Part> wrong; // error: universe/mismatch
      <T extends @Peer Part> void buff(T part) { part.polish(); }
      void call() { buff(lent); }
      void callRep() { buff(own); } // error: universe/mismatch
    `,
      `class Tool<T extends @Peer Part> { void use(T part) { part.polish(); } }
       class Viewer<T extends @Any Part> {
         T kept; List<T> all = new ArrayList<>();
         T keep(T part) { T local = part; kept = local; all.add(kept); part.weigh(); return all.get(0); }
         void use() { kept.polish(); } // error: universe/readonly-call
         Part strip() { return kept; } // error: universe/mismatch
       }`,
    ));
});

describe("the library", () => {
  test("a rep list of peer elements", () =>
    expectJava(`
      private final @Rep List<Part> parts = new ArrayList<>();
      private @Rep Map<String, Part> byName = new HashMap<>();
      void fine(Collection<Part> given, Comparator<Part> order) {
        parts.add(lent); parts.addAll(given); given.addAll(parts); parts.remove(lent); parts.sort(order);
        Collections.sort(parts, order);
        for (Iterator<Part> it = parts.iterator(); it.hasNext(); ) if (it.next() == lent) it.remove();
        for (Map.Entry<String, Part> entry : byName.entrySet()) lent = entry.setValue(lent);
        byName = new TreeMap<>(byName);
      }
      List<Part> copy() { return new ArrayList<>(parts); }
      List<Part> frozen() { return List.copyOf(byName.values()); }
      List<Part> view() { return Collections.unmodifiableList(parts); }
      Part[] array() { return parts.toArray(new Part[0]); }
      List<Part> itself() { return parts; } // error: universe/mismatch
      Iterator<Part> iterator() { return parts.iterator(); } // error: universe/mismatch
      Set<String> keys() { return byName.keySet(); } // error: universe/mismatch
      List<Part> locked() { return Collections.synchronizedList(parts); } // error: universe/mismatch
    `));

  test("a readonly collection can be traversed", () =>
    expectJava(`
      void fine(@Any List<Part> parts) {
        for (Part part : parts) part.polish();
        Iterator<Part> it = parts.iterator();
        while (it.hasNext()) lent = it.next();
        parts.forEach(Part::polish);
        parts.stream().map(Part::other).forEach(part -> part.polish());
      }
      void add(@Any List<Part> parts) { parts.add(lent); } // error: universe/readonly-call
      void remove(@Any List<Part> parts) { parts.iterator().remove(); } // error: universe/readonly-call
    `));

  test("printing and comparing a rep object", () =>
    expectJava(`
      private @Rep StringBuilder log = new StringBuilder();
      private @Rep Date since = new Date();
      private byte @Rep [] buffer = new byte[8];
      boolean fine(Machine other, Date now, InputStream in, OutputStream out) throws IOException {
        System.out.println(own);
        System.out.printf("%s %s", own, other.own);
        log.append(lent).append(own).append(String.format("%s", own)).append(String.valueOf(own));
        out.write(buffer, 0, in.read(buffer));
        since = (Date) now.clone();
        return own.equals(lent) && lent.equals(own) && Objects.equals(own, other.own) && Objects.hash(own, lent) > 0
            && since.before(now) && now.compareTo(since) > 0 && Arrays.equals(buffer, other.buffer);
      }
      void fill(Machine other, InputStream in) throws IOException { in.read(other.buffer); } // error: universe/mismatch
    `));

  test("streams and optionals pass their elements on", () =>
    expectJava(`
      private @Rep List<@Rep Part> mine = new ArrayList<>();
      private @Rep Map<Integer, @Rep List<@Rep Part>> groups;
      void fine() {
        mine = mine.stream().filter(part -> part.weigh() > 0).sorted(Comparator.comparing(Part::weigh)).collect(Collectors.toList());
        groups = mine.stream().collect(Collectors.groupingBy(part -> part.weight));
        groups.computeIfAbsent(1, key -> new ArrayList<>()).add(new Part());
        own = Optional.ofNullable(own).map(part -> part.twin).orElseGet(Part::new);
        mine = Stream.generate(Part::new).limit(2).collect(Collectors.toCollection(ArrayList::new));
      }
      List<Integer> weights() { return mine.stream().map(Part::weigh).collect(Collectors.toList()); }
      List<@Any Part> shown() { return mine.stream().collect(Collectors.toList()); }
      List<Part> leak() { return mine.stream().map(part -> part.twin).toList(); } // error: universe/mismatch
      Optional<Part> find() { return mine.stream().findFirst(); } // error: universe/mismatch
    `));

  test("a copy keeps the owners of its elements", () =>
    expectJava(`
      private @Rep ArrayList<@Rep Part> mine;
      private /*@ rep peer @*/ Part[] owned;
      void fine() { owned = mine.toArray(new Part[0]); mine = (ArrayList<Part>) mine.clone(); System.arraycopy(owned, 0, owned, 1, 1); }
      @Any Object[] shown() { return mine.toArray(); }
      Object[] untyped() { return mine.toArray(); } // error: universe/mismatch
      Part[] typed() { return mine.stream().toArray(Part[]::new); } // error: universe/mismatch
      List<Part> cloned() { return (List<Part>) mine.clone(); } // error: universe/mismatch
      void moved(Part[] out) { System.arraycopy(owned, 0, out, 0, 1); } // error: universe/mismatch
    `));

  test("nothing is assumed of an unknown library", () =>
    expectJava(`
      void fine(org.absent.Bus bus, @Any org.absent.Bus view) { bus.send(own); own = bus.receive(); view.send(lent); }
      private @Rep org.absent.Bus bus = new org.absent.Bus(lent);
      org.absent.Bus leak() { return bus; } // error: universe/mismatch
    `));
});

describe("functions", () => {
  test("a lambda shares the this of its method", () =>
    expectJava(`
      private @Rep List<@Rep Part> mine;
      Runnable fine() { mine.forEach(part -> own = part); return () -> own.polish(); }
      Supplier<@Any Part> show() { return () -> own; }
      java.util.concurrent.Executor direct() { return task -> task.run(); }
      Supplier<Part> leak() { return () -> own; } // error: universe/mismatch
      Supplier<Part> block() { return () -> { return own; }; } // error: universe/mismatch
      Consumer<Part> capture() { return part -> own = part; } // error: universe/mismatch
      Consumer<@Any Part> change() { return (Part part) -> part.polish(); } // error: universe/readonly-call
      void marked() { mine.forEach((@Peer Part part) -> {}); } // error: universe/mismatch
      void handler(Consumer<Part> consumer) { mine.forEach(consumer); } // error: universe/mismatch
    `));

  test("a method reference is the call that it stands for", () =>
    expectJava(`
      private @Rep List<@Rep Part> mine;
      void fine(List<Part> peers) { mine.forEach(own::pair); peers.forEach(lent::pair); mine.forEach(System.out::println); }
      void argument(List<Part> peers) { mine.forEach(peers::add); } // error: universe/mismatch
      Supplier<Part> result() { return own::other; } // error: universe/mismatch
      Runnable bound() { return seen::polish; } // error: universe/readonly-call
      Consumer<@Any Part> unbound() { return Part::polish; } // error: universe/readonly-call
    `));
});
