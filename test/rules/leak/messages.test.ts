import { describe, expect, it } from "vitest";
import { findingsOf } from "../../support/analysis.ts";
import { shop } from "./support.ts";

const leaks = (members) => findingsOf(shop(members), { select: "leak" });
const steps = ({ related }) => related.map(({ line, message }) => `${line}: ${message}`);

describe("a leak's path", () => {
  it("leads from the field through helpers to the return", async () => {
    const [finding] = await leaks(`
      private final Map<String, String> codes = new HashMap<>();
      private Map<String, String> raw() { return codes; }
      public Set<String> keys(boolean safe) {
        Set<String> keys = raw().keySet();
        return safe ? Set.copyOf(keys) : keys;
      }`);
    expect(finding.message).toBe("`Shop.keys` returns a live view of its representation `codes`");
    expect(finding.isPath).toBe(true);
    expect(steps(finding)).toEqual([
      "3: `codes` is hidden from clients",
      "4: this is the object in `codes`",
      "6: `raw` returns it",
      "6: this is a live view of it",
      "6: it is assigned to a local",
    ]);
  });

  it("leads from the parameter through helpers to the field", async () => {
    const [finding] = await leaks(`
      private List<String> lines;
      private void set(List<String> list) { lines = list; }
      public void load(String[] words) {
        set(Arrays.asList(words));
      }`);
    expect(finding.message).toBe("`Shop.load` keeps a live view of its caller's `words` as the representation `lines`");
    expect(steps(finding)).toEqual([
      "5: the caller passes it in",
      "6: this is a live view of it",
      "6: it is passed to `set`",
      "4: it is stored in `lines`",
    ]);
  });
});

describe("a leak's help", () => {
  it.each([
    ["int[] x = {1}", "int[] get() { return x; }", "`x.clone()`"],
    ["SortedSet<String> x = new TreeSet<>()", "SortedSet<String> get() { return x; }", "unmodifiableSortedSet(x)"],
    ["Deque<String> x = new ArrayDeque<>()", "Deque<String> get() { return x; }", "a copy, `new ArrayDeque<>(x)`"],
    ["BitSet x = new BitSet()", "BitSet get() { return x; }", "`(BitSet) x.clone()`"],
    ["ByteBuffer x = ByteBuffer.allocate(1)", "ByteBuffer get() { return x; }", "`x.asReadOnlyBuffer()`"],
    ["StringBuilder x = new StringBuilder()", "StringBuilder get() { return x; }", "`x.toString()`"],
    ["Map<Long, Long> x = new HashMap<>()", "Set<Long> get() { return x.keySet(); }", "unmodifiableSet(x.keySet())"],
    ["List<Long> x = new ArrayList<>()", "Iterator<Long> get() { return x.iterator(); }", "unmodifiableList(x)"],
    ["int[] x = {1}", "Optional<int[]> get() { return Optional.of(x); }", "let it hold a copy, `x.clone()`"],
    ["Date[] x = new Date[1]", "Date[] get() { return x.clone(); }", "`new Date(element.getTime())`"],
    ["Map<Long, Long> x", "void set(Map<Long, Long> given) { x = given; }", "`new LinkedHashMap<>(given)`"],
    ["List<Long> x", "void set(Long[] given) { x = Arrays.asList(given); }", "`new ArrayList<>(Arrays.asList(given))`"],
  ])("fits %s", async (field, method, help) => {
    const findings = await leaks(`private ${field};\npublic ${method}`);
    expect(findings.map((finding) => finding.help)).toEqual([expect.stringContaining(help)]);
  });
});
