/**
 * Programs that are proved as they stand. Each is a class `S` with a method `int run(int a, int b, int[] v)`, whose
 * body is what gets mutated. `requires` and `ensures` say its contract once more in Java, for the JVM: `r` is the
 * result and `old` a copy of `v`. `TICK` lets the JVM end an endless mutant.
 */
export interface Subject {
  name: string;
  members?: string;
  contract: string;
  body: string;
  requires: string;
  /** Statements that keep parts of the pre-state. */
  before?: string;
  ensures: string;
}

export const SUBJECTS: Subject[] = [
  {
    name: "midpoint",
    contract: String.raw`requires 0 <= a && a <= b; ensures 2 * \result <= a + b && a + b <= 2 * \result + 1;`,
    body: "return (a + b) >>> 1;",
    requires: "0 <= a && a <= b",
    ensures: "r == ((long) a + b) / 2",
  },
  {
    name: "narrowing",
    contract: String.raw`ensures -128 <= \result && \result <= 127 && (\result - a) % 256 == 0;`,
    body: "int low = a & 255; if (low > 127) { low = low - 256; } return low;",
    requires: "true",
    ensures: "r == (byte) a",
  },
  {
    name: "modulus",
    contract: String.raw`ensures 0 <= \result && \result < 7 && (a - \result) % 7 == 0;`,
    body: "int rest = a % 7; return rest < 0 ? rest + 7 : rest;",
    requires: "true",
    ensures: "r == Math.floorMod(a, 7)",
  },
  {
    name: "search",
    contract: String.raw`assignable \nothing; ensures -1 <= \result && \result < v.length;
      ensures \result >= 0 ==> v[\result] == a;
      ensures \result < 0 ==> (\forall int k; 0 <= k && k < v.length; v[k] != a);`,
    body: String.raw`/*@ maintaining (\forall int k; 0 <= k && k < i; v[k] != a); @*/
      for (int i = 0; i < v.length; i++) { TICK if (v[i] == a) { return i; } } return -1;`,
    requires: "true",
    ensures: "Arrays.equals(v, old) && (r < 0 ? r == -1 && all(v.length, k -> v[k] != a) : r < v.length && v[r] == a)",
  },
  {
    name: "prefix",
    contract: String.raw`requires 0 <= a && a <= v.length; assignable v[0 .. a - 1];
      ensures (\forall int k; 0 <= k && k < a; v[k] == b);`,
    body: String.raw`int i = a; /*@ maintaining (\forall int k; i <= k && k < a; v[k] == b); @*/
      while (i > 0) { TICK i--; v[i] = b; } return 0;`,
    requires: "0 <= a && a <= v.length",
    ensures: "all(v.length, k -> v[k] == (k < a ? b : old[k]))",
  },
  {
    name: "handler",
    contract: String.raw`ensures \result == (a < 0 || a >= v.length ? 13 : v[a] == 0 ? 12 : 11);`,
    body: `int code = 0;
      try { b = 100 / v[a]; code += 1; } catch (ArithmeticException e) { code += 2; }
      catch (IndexOutOfBoundsException e) { code += 3; } finally { code += 10; } return code;`,
    requires: "true",
    ensures: "r == (a < 0 || a >= v.length ? 13 : v[a] == 0 ? 12 : 11)",
  },
  {
    name: "cases",
    contract: String.raw`ensures \result == (a == 0 ? 3 : a == 1 ? 2 : 4);`,
    body: "int sum = 0; switch (a) { case 0: sum += 1; case 1: sum += 2; break; default: sum += 4; } return sum;",
    requires: "true",
    ensures: "r == (a == 0 ? 3 : a == 1 ? 2 : 4)",
  },
  {
    name: "owner",
    members: `static class Box {
        int n;
        //@ ensures n == 0;
        Box() {}
        //@ requires n + by <= 99 && n >= 0 && by >= 0; assignable n; ensures n == \\old(n) + by;
        void add(int by) { n += by; }
      }
      private final /*@ rep @*/ Box box = new /*@ rep @*/ Box();
      private int twice;
      //@ private invariant 0 <= box.n && box.n <= 99 && twice == 2 * box.n;`,
    contract: String.raw`requires 0 <= a && a <= 99; ensures \result == twice && box.n >= \old(box.n);`,
    body: "if (box.n + a <= 99) { twice += 2 * a; box.add(a); } return twice;",
    requires: "0 <= a && a <= 99",
    before: "int earlier = box.n;",
    ensures: "r == twice && box.n >= earlier && 0 <= box.n && box.n <= 99 && twice == 2 * box.n",
  },
];
