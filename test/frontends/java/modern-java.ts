/** One file with nearly every construct of Java 25. */
export const MODERN_JAVA = `package zoo.cages;

import module java.base;
import java.util.*;
import static java.lang.Math.max;

@SuppressWarnings({"unchecked", "rawtypes"})
public sealed abstract class Cage<T extends Comparable<? super T> & Cloneable> permits Cage.Aviary {
  static final long[][] SIZES = {{1L, 0x1F_FFL}, {}}, SPARE = new long[2][];
  private Map<String, List<T>>[] shelves = new HashMap[] {new HashMap<String, List<T>>(), null};
  static { int record = 1, to = 2, when = record + to; }
  { shelves[0] = null; }

  Cage(int... doors) throws Exception { }
  protected <U> Cage(Cage<T> this, U label, char mark) throws Exception { this(mark, '\\''); }

  non-sealed static class Aviary extends Cage<Bird> {
    Aviary(int perches) throws Exception {
      if (perches < 0) throw new IllegalArgumentException("""
          a "negative" \\""" count""");
      super(perches);
    }
  }
  interface Bird extends Comparable<Bird>, Cloneable { default int wings() { return 2; } int LEGS = 2; }
  enum Feed implements Runnable { SEED(1) { public void run() {} }, WORM(2); Feed(int cost) {} public void run() {} }
  record Pair<A>(A first, int... rest) { Pair { Objects.requireNonNull(first); } }
  @interface Ringed { String[] marks() default {"a", "b"}; int year() default 1_999; }

  int visit(Object guest, List<String> names) {
    outer: for (int i = 0, j = 1; i < j; i++, j--) {
      do i += 2; while (i < 5);
      for (var name : names) if (name.isEmpty()) continue outer; else break;
      while (j > 0) ;
    }
    try (var reader = new java.io.StringReader(""); reader) { assert guest != null : "nobody"; }
    catch (IllegalStateException | UnsupportedOperationException _) { return -1; }
    finally { synchronized (this) { names.forEach(_ -> {}); } }
    Runnable idle = (Runnable & java.io.Serializable) () -> Cage.super.toString();
    java.util.function.IntFunction<int[]> maker = int[]::new;
    switch (names.size()) { case 0: case 1: int seen = (max(1, 2)) - 1; break; default: seen = .5e1f > 1. ? 1 : 2; }
    if (!(guest instanceof final Bird bird && bird.wings() >>> 1 >= 1)) return int[].class.hashCode();
    return switch (guest) {
      case Pair(String text, int[] _) when !text.isEmpty() -> Collections.<String>emptyList().size();
      case Pair(var _, _) -> { yield new Object() { int count = 3; }.count; }
      case null, default -> throw new AssertionError();
    };
  }
}
`;
