// Signatures only. See README.md in this folder.
package java.util.concurrent.atomic;

import java.util.function.*;

public class AtomicBoolean implements java.io.Serializable {
  public /*@ pure @*/ AtomicBoolean() {}
  public /*@ pure @*/ AtomicBoolean(boolean flag) {}
  public /*@ pure @*/ boolean get();
  public void set(boolean flag);
  public boolean getAndSet(boolean flag);
  public boolean compareAndSet(boolean flag1, boolean flag2);
}

public class AtomicInteger extends Number {
  public /*@ pure @*/ AtomicInteger() {}
  public /*@ pure @*/ AtomicInteger(int number) {}
  public /*@ pure @*/ int get();
  public void set(int number);
  public int incrementAndGet();
  public int decrementAndGet();
  public int getAndIncrement();
  public int getAndDecrement();
  public int addAndGet(int number);
  public int getAndAdd(int number);
  public int getAndSet(int number);
  public boolean compareAndSet(int number1, int number2);
}

public class AtomicLong extends Number {
  public /*@ pure @*/ AtomicLong() {}
  public /*@ pure @*/ AtomicLong(long number) {}
  public /*@ pure @*/ long get();
  public void set(long number);
  public long incrementAndGet();
  public long decrementAndGet();
  public long getAndIncrement();
  public long getAndDecrement();
  public long addAndGet(long number);
  public long getAndAdd(long number);
  public long getAndSet(long number);
  public boolean compareAndSet(long number1, long number2);
}

public class AtomicReference<V> implements java.io.Serializable {
  public /*@ pure @*/ AtomicReference() {}
  public /*@ pure @*/ AtomicReference(V value) {}
  public /*@ pure @*/ V get();
  public void set(V value);
  public V getAndSet(V value);
  public boolean compareAndSet(V value1, V value2);
  public V updateAndGet(/*@ readonly @*/ UnaryOperator<V> operator);
  public V getAndUpdate(/*@ readonly @*/ UnaryOperator<V> operator);
}
