import { describe, test } from "vitest";
import { expectVerdicts } from "./support.ts";

describe("integers", () => {
  const successor = (overflow: string, claim: string) => String.raw`
class Modes {
  //@ ensures \result > n;
  static int next(int n) { return n + 1; } ${overflow}${claim}
  static long wide(int a, int b) { return (long) a * b; }
}`;
  test("overflow is a finding", () => expectVerdicts(successor("// error: overflow", "")));
  test("overflow wraps", () => expectVerdicts(successor("", "// error: postcondition"), { codeMath: "java" }));
  test("overflow cannot occur", () => expectVerdicts(successor("", ""), { codeMath: "bigint" }));

  test("every operation that can overflow", () =>
    expectVerdicts(`
class Overflows {
  static int negate(int n) { return -n; } // error: overflow
  //@ requires d != 0;
  static int divide(int n, int d) { return n / d; } // error: overflow
  static byte bump(byte b) { b++; return b; } // error: overflow
  static int abs(int n) { return Math.abs(n); } // error: overflow
  static long late(int a, int b) { return a * b; } // error: overflow
  static int least() { return -2147483648; }
  static int shifts(int n) { return n << 30; }
}`));

  test("conversions, division, shifts and bits", () =>
    expectVerdicts(
      String.raw`
class Bits {
  //@ requires n == -7;
  static void constants(int n) {
    assert n / 2 == -3 && n % 2 == -1 && n >> 1 == -4 && n >>> 28 == 15 && ~n == 6;
    assert (byte) (n + 207) == -56 && (char) n == 65529 && (int) (n * 4294967296L) == 0;
    assert n << 33 == -14 && (long) n << 33 == -60129542144L && 0xFFFFFFFF == -1 && 017 == 15 && '\n' == 10;
    assert Math.floorMod(n, 2) == 1 && Math.floorDiv(n, 2) == -4 && Integer.MIN_VALUE / (n + 6) == Integer.MIN_VALUE;
  }
  //@ requires 0 <= low && low <= high;
  //@ ensures low <= \result && \result <= high;
  static int middle(int low, int high) { return (low + high) >>> 1; }
  static void swap(int a, int b) { int x = a, y = b; x ^= y; y ^= x; x ^= y; assert x == b && y == a; }
  //@ ensures 0 <= \result && \result <= 255;
  static int low(int n) { return n & 0xff; }
  //@ ensures \result >= a;
  static int either(int a, int b) { return a | b; } // error: postcondition
  //@ ensures \result != 0;
  static int bit(int n) { return 1 << n; }
  static void order(int i) { int j = i; j += j++ + j; assert j == 3 * i + 1; }
  //@ ensures \result == x;
  static double same(double x) { return x; } // error: postcondition
}`,
      { codeMath: "java" },
    ));
});

test("arrays", () =>
  expectVerdicts(`
class Grid {
  //@ requires 1 < n && n < 10;
  static void rows(int n) { int[][] g = new int[n][3]; g[0][2] = 1; assert g[1][2] == 0 && g[1].length == 3; }
  static void ragged() { int[][] g = new int[2][]; g[0][0] = 1; } // error: null
  static void literal() { int[][] g = {{1}, {2, 3}}; assert g[1][1] == 3 && g[0].length == 1; }
  static int[] sized(int n) { return new int[n]; } // error: bounds
  //@ requires things.length > 0;
  static void covariant(Object[] things) { things[0] = "text"; } // error: cast
  static void exact() { Object[] things = new Object[1]; things[0] = "text"; }
  //@ requires v.length > 1;
  static void copies(int[] v) { int[] c = v.clone(); int first = v[0]; c[0] = 9; assert v[0] == first && c[1] == v[1]; }
}`));

test("counted loops need no annotation for their bounds and frames", () =>
  expectVerdicts(String.raw`
class Loops {
  int kept;
  static void up(int[] v) { for (int i = 0; i < v.length; i++) v[i] = i; }
  static void down(int[] v) { int i = v.length; while (i > 0) { i--; v[i] = 0; } assert i == 0; }
  static void past(int[] v) { for (int i = 0; i <= v.length; i++) v[i] = 0; } // error: bounds
  //@ requires v.length > 0 && v != w && w.length > 0;
  //@ ensures v[0] == \old(v[0]) && w[0] == \old(w[0]) && kept == \old(kept);
  void tail(int[] v, int[] w) { for (int i = 1; i < v.length; i++) v[i] = 0; }
  //@ requires v.length > 0 && w.length > 0;
  //@ ensures w[0] == \old(w[0]);
  void aliased(int[] v, int[] w) { for (int i = 0; i < v.length; i++) v[i] = 0; } // error: postcondition
  static void table(int[][] g) { for (int r = 0; r < g.length; r++) for (int c = 0; c < g[r].length; c++) g[r][c] = 1; }
  static void forgets() { int n = 0; for (int i = 0; i < 3; i++) n = 1; assert n == 0; } // error: assert
}`));

test("loop invariants and measures", () =>
  expectVerdicts(`
class Measures {
  //@ requires n > 0;
  static void repeat(int n) {
    //@ maintaining n > 0;
    //@ decreases n;
    do { n--; } while (n > 0);
    assert n == 0;
  }
  static void entry(int n) {
    //@ maintaining n >= 0;
    while (n > 0) n--; // error: loop-invariant
  }
  static void stuck(int n) {
    //@ decreases n;
    while (n > 0) { if (n == 5) continue; n--; } // error: termination
  }
  static void unbounded(int n) {
    //@ decreases n;
    while (n > -5) n--; // error: termination
  }
}`));

test("jumps, switches and finally", () =>
  expectVerdicts(String.raw`
class Flow {
  enum Light { RED, AMBER, GREEN }
  //@ ensures \result == (n == 1 ? 3 : n == 2 ? 2 : n == 3 ? 8 : 12);
  static int falls(int n) { int r = 0; switch (n) { case 1: r += 1; case 2: r += 2; break; default: r += 4; case 3: r += 8; } return r; }
  //@ ensures \result == light.ordinal();
  static int rank(Light light) { return switch (light) { case RED -> 0; case AMBER -> { yield 1; } case GREEN -> 2; }; }
  //@ ensures \result == s.equals("on");
  static boolean text(String s) { switch (s) { case "on": return true; default: return false; } }
  //@ ensures \result == 1;
  static int saved() { int n = 1; try { return n; } finally { n = 2; } }
  //@ ensures \result == 2;
  static int overridden() { try { throw new Error(); } finally { return 2; } }
  //@ ensures \result == 11;
  static int through() { int n = 0; out: { try { try { break out; } finally { n += 1; } } finally { n += 10; } } return n; }
  //@ ensures v.length == 0 ==> \result == -1;
  static int caught(int[] v) { try { return v[0]; } catch (IndexOutOfBoundsException e) { return -1; } }
  static int missed(int[] v) { try { return v[0]; } catch (ArithmeticException e) { return -1; } } // error: bounds
  //@ ensures \result ==> (\exists int k; 0 <= k && k < v.length; v[k] == 0);
  static boolean labelled(int[] v) {
    boolean found = false;
    rows: for (int i = 0; i < v.length; i++) for (int j = 0; j < 2; j++) { if (v[i] != 0) continue rows; found = true; break rows; }
    return found;
  }
}`));

test("classes, statics, records and text", () =>
  expectVerdicts(String.raw`
class Outer {
  static final int LIMIT = 2 * 8;
  static int created;
  int size;
  class Inner { /*@ ensures \result == size; @*/ int outer() { return size; } }
  record Point(int x, int y) {}
  sealed interface Shape permits Dot, Line {}
  static final class Dot implements Shape {}
  static final class Line implements Shape { int length; }
  //@ requires created < LIMIT;
  //@ ensures created <= 16;
  static void count() { created++; }
  static void points() { Point p = new Point(1, 2); assert p.y() == 2; }
  static void parts() { Object o = new Point(1, 2); assert o instanceof Point(int x, int y) && x < y; }
  static int local() { class Unit { /*@ ensures \result == 1; @*/ int one() { return 1; } } return 1 / new Unit().one(); }
  static int length(Shape s) { return s instanceof Dot ? 0 : ((Line) s).length; }
  static int blind(Shape s) { return ((Line) s).length; } // error: cast
  static int pattern(Object o) { return o instanceof String s ? s.length() : 0; }
  static void text(String s) { String t = s + "!"; assert t.charAt(s.length()) == '!' && "ab".substring(1).equals("b"); }
  static void identity(String s) { assert s + "" == s; } // error: assert
  static char first(String s) { return s.charAt(0); } // error: bounds
  static int unbox(/*@ nullable @*/ Integer n) { return n; } // error: null
  static void box(int n) { Integer b = n; assert b == n; }
}`));

test("what is not modelled is unsupported, and its callers are proved from its contract", () =>
  expectVerdicts(String.raw`
class Beyond {
  //@ ensures \result > 0;
  static int library(java.util.List<String> list) { return list.size() + 1; } // error: unsupported
  static void lambda() { Runnable r = () -> {}; } // error: unsupported
  static void missing() { org.example.Log.write(); } // error: unsupported
  static String printed(Object o) { return "" + o; } // error: unsupported
  static int caller(java.util.List<String> list) { return 1 / library(list); }
}`));
