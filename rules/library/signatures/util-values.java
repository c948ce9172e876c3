// Signatures only. See README.md in this folder.
package java.util;

import java.io.Serializable;
import java.util.function.*;
import java.util.stream.*;

public interface Comparator<T> {
  /*@ pure @*/ int compare(T value1, T value2);
  default /*@ pure @*/ Comparator<T> reversed();
  default /*@ pure @*/ Comparator<T> thenComparing(/*@ readonly @*/ Comparator<? super T> comparator);
  default /*@ pure @*/ <U> Comparator<T> thenComparing(/*@ readonly @*/ Function<? super T, ? extends U> function);
  default /*@ pure @*/ Comparator<T> thenComparingInt(/*@ readonly @*/ ToIntFunction<? super T> function);
  static /*@ pure @*/ <T> Comparator<T> naturalOrder();
  static /*@ pure @*/ <T> Comparator<T> reverseOrder();
  static /*@ pure @*/ <T> Comparator<T> nullsFirst(/*@ readonly @*/ Comparator<? super T> comparator);
  static /*@ pure @*/ <T> Comparator<T> nullsLast(/*@ readonly @*/ Comparator<? super T> comparator);
  static /*@ pure @*/ <T, U> Comparator<T> comparing(/*@ readonly @*/ Function<? super T, ? extends U> function);
  static /*@ pure @*/ <T, U> Comparator<T> comparing(
      /*@ readonly @*/ Function<? super T, ? extends U> function, /*@ readonly @*/ Comparator<? super U> comparator);
  static /*@ pure @*/ <T> Comparator<T> comparingInt(/*@ readonly @*/ ToIntFunction<? super T> function);
  static /*@ pure @*/ <T> Comparator<T> comparingLong(/*@ readonly @*/ ToLongFunction<? super T> function);
  static /*@ pure @*/ <T> Comparator<T> comparingDouble(/*@ readonly @*/ ToDoubleFunction<? super T> function);
}

public final class Optional<T> {
  public static /*@ pure @*/ <T> Optional<T> empty();
  public static /*@ pure @*/ <T> Optional<T> of(T value);
  public static /*@ pure @*/ <T> Optional<T> ofNullable(T value);
  public /*@ pure @*/ boolean isPresent();
  public /*@ pure @*/ boolean isEmpty();
  public /*@ pure @*/ T get();
  public /*@ pure @*/ T orElseThrow();
  public /*@ pure @*/ T orElse(T value);
  public /*@ pure @*/ Stream<T> stream();
  public T orElseGet(/*@ readonly @*/ Supplier<? extends T> supplier);
  public <X extends Throwable> T orElseThrow(/*@ readonly @*/ Supplier<? extends X> supplier);
  public void ifPresent(/*@ readonly @*/ Consumer<? super T> consumer);
  public void ifPresentOrElse(/*@ readonly @*/ Consumer<? super T> consumer, /*@ readonly @*/ Runnable runnable);
  public Optional<T> filter(/*@ readonly @*/ Predicate<? super T> predicate);
  public <U> Optional<U> map(/*@ readonly @*/ Function<? super T, ? extends U> function);
  public <U> Optional<U> flatMap(/*@ readonly @*/ Function<? super T, ? extends Optional<? extends U>> function);
  public Optional<T> or(/*@ readonly @*/ Supplier<? extends Optional<? extends T>> supplier);
}

public final class OptionalInt {
  public /*@ pure @*/ boolean isPresent();
  public /*@ pure @*/ int getAsInt();
  public /*@ pure @*/ int orElse(int number);
}

public final class OptionalLong {
  public /*@ pure @*/ boolean isPresent();
  public /*@ pure @*/ long getAsLong();
  public /*@ pure @*/ long orElse(long number);
}

public final class OptionalDouble {
  public /*@ pure @*/ boolean isPresent();
  public /*@ pure @*/ double getAsDouble();
  public /*@ pure @*/ double orElse(double number);
}

public class BitSet implements Cloneable, Serializable {
  public /*@ pure @*/ BitSet() {}
  public /*@ pure @*/ BitSet(int number) {}
  public /*@ pure @*/ boolean get(int number);
  public /*@ pure @*/ int cardinality();
  public /*@ pure @*/ int length();
  public /*@ pure @*/ int size();
  public /*@ pure @*/ boolean isEmpty();
  public /*@ pure @*/ int nextSetBit(int number);
  public /*@ pure @*/ int nextClearBit(int number);
  public /*@ pure @*/ boolean intersects(/*@ readonly @*/ BitSet set);
  public /*@ pure @*/ IntStream stream();
  public /*@ pure @*/ long[] toLongArray();
  public /*@ pure @*/ byte[] toByteArray();
  public /*@ pure @*/ Object clone();
  public void set(int number);
  public void clear(int number);
  public void flip(int number);
  public void set(int number, boolean flag);
  public void set(int number1, int number2);
  public void clear();
  public void and(/*@ readonly @*/ BitSet set);
  public void or(/*@ readonly @*/ BitSet set);
  public void xor(/*@ readonly @*/ BitSet set);
  public void andNot(/*@ readonly @*/ BitSet set);
}

public class Date implements Cloneable, Comparable<Date>, Serializable {
  public /*@ pure @*/ Date() {}
  public /*@ pure @*/ Date(long number) {}
  public /*@ pure @*/ long getTime();
  public /*@ pure @*/ boolean before(/*@ readonly @*/ Date date);
  public /*@ pure @*/ boolean after(/*@ readonly @*/ Date date);
  public /*@ pure @*/ int compareTo(/*@ readonly @*/ Date date);
  public /*@ pure @*/ java.time.Instant toInstant();
  public /*@ pure @*/ Object clone();
  public void setTime(long number);
  public static /*@ pure @*/ Date from(java.time.Instant instant);
}

public abstract class Calendar implements Cloneable, Comparable<Calendar>, Serializable {
  public static /*@ pure @*/ Calendar getInstance();
  public /*@ pure @*/ int get(int number);
  public /*@ pure @*/ Date getTime();
  public /*@ pure @*/ long getTimeInMillis();
  public /*@ pure @*/ boolean before(/*@ readonly @*/ Object object);
  public /*@ pure @*/ boolean after(/*@ readonly @*/ Object object);
  public /*@ pure @*/ int compareTo(/*@ readonly @*/ Calendar calendar);
  public /*@ pure @*/ Object clone();
  public void set(int number1, int number2);
  public void add(int number1, int number2);
  public void setTime(/*@ readonly @*/ Date date);
  public void setTimeInMillis(long number);
  public void clear();
}

public class Random implements Serializable {
  public /*@ pure @*/ Random() {}
  public /*@ pure @*/ Random(long number) {}
  public int nextInt();
  public int nextInt(int number);
  public long nextLong();
  public double nextDouble();
  public boolean nextBoolean();
  public void nextBytes(byte[] values);
  public void setSeed(long number);
}

public final class StringJoiner {
  public /*@ pure @*/ StringJoiner(/*@ readonly @*/ CharSequence text) {}
  public /*@ pure @*/ StringJoiner(
      /*@ readonly @*/ CharSequence text1, /*@ readonly @*/ CharSequence text2, /*@ readonly @*/ CharSequence text3) {}
  public StringJoiner add(/*@ readonly @*/ CharSequence text);
  public /*@ pure @*/ int length();
}

public final class Locale implements Cloneable, Serializable {
  public static final Locale ROOT;
  public static final Locale ENGLISH;
  public static final Locale US;
  public static /*@ pure @*/ Locale getDefault();
}

public final class UUID implements Comparable<UUID>, Serializable {
  public static UUID randomUUID();
  public static /*@ pure @*/ UUID fromString(String text);
  public /*@ pure @*/ int compareTo(UUID d);
}

public class NoSuchElementException extends RuntimeException {
  public /*@ pure @*/ NoSuchElementException() {}
  public /*@ pure @*/ NoSuchElementException(String text) {}
}

public class ConcurrentModificationException extends RuntimeException {
  public /*@ pure @*/ ConcurrentModificationException() {}
  public /*@ pure @*/ ConcurrentModificationException(String text) {}
}
