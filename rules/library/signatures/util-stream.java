// Signatures only. See README.md in this folder.
package java.util.stream;

import java.util.*;
import java.util.function.*;

public interface Stream<T> extends AutoCloseable {
  static /*@ pure @*/ <T> Stream<T> empty();
  static /*@ pure @*/ <T> Stream<T> of(T value);
  static /*@ pure @*/ <T> Stream<T> ofNullable(T value);
  static /*@ pure @*/ <T> Stream<T> of(/*@ readonly @*/ T... values);
  static /*@ pure @*/ <T> Stream<T> concat(Stream<? extends T> stream1, Stream<? extends T> stream2);
  static /*@ pure @*/ <T> Stream<T> generate(/*@ readonly @*/ Supplier<? extends T> supplier);
  static /*@ pure @*/ <T> Stream<T> iterate(T value, /*@ readonly @*/ UnaryOperator<T> operator);
  Stream<T> filter(/*@ readonly @*/ Predicate<? super T> predicate);
  Stream<T> takeWhile(/*@ readonly @*/ Predicate<? super T> predicate);
  Stream<T> dropWhile(/*@ readonly @*/ Predicate<? super T> predicate);
  <R> Stream<R> map(/*@ readonly @*/ Function<? super T, ? extends R> function);
  <R> Stream<R> flatMap(/*@ readonly @*/ Function<? super T, ? extends Stream<? extends R>> function);
  IntStream mapToInt(/*@ readonly @*/ ToIntFunction<? super T> function);
  LongStream mapToLong(/*@ readonly @*/ ToLongFunction<? super T> function);
  DoubleStream mapToDouble(/*@ readonly @*/ ToDoubleFunction<? super T> function);
  Stream<T> distinct();
  Stream<T> sorted();
  Stream<T> parallel();
  Stream<T> sequential();
  Stream<T> sorted(/*@ readonly @*/ Comparator<? super T> comparator);
  Stream<T> peek(/*@ readonly @*/ Consumer<? super T> consumer);
  Stream<T> limit(long number);
  Stream<T> skip(long number);
  void forEach(/*@ readonly @*/ Consumer<? super T> consumer);
  void forEachOrdered(/*@ readonly @*/ Consumer<? super T> consumer);
  Iterator<T> iterator();
  Object[] toArray();
  <A> A[] toArray(/*@ readonly @*/ IntFunction<A[]> function);
  List<T> toList();
  <R, A> R collect(Collector<? super T, A, R> collector);
  <R> R collect(
      /*@ readonly @*/ Supplier<R> supplier,
      /*@ readonly @*/ BiConsumer<R, ? super T> consumer1,
      /*@ readonly @*/ BiConsumer<R, R> consumer2);
  T reduce(T value, /*@ readonly @*/ BinaryOperator<T> operator);
  Optional<T> reduce(/*@ readonly @*/ BinaryOperator<T> operator);
  <U> U reduce(
      U value, /*@ readonly @*/ BiFunction<U, ? super T, U> function, /*@ readonly @*/ BinaryOperator<U> operator);
  Optional<T> min(/*@ readonly @*/ Comparator<? super T> comparator);
  Optional<T> max(/*@ readonly @*/ Comparator<? super T> comparator);
  Optional<T> findFirst();
  Optional<T> findAny();
  boolean anyMatch(/*@ readonly @*/ Predicate<? super T> predicate);
  boolean allMatch(/*@ readonly @*/ Predicate<? super T> predicate);
  boolean noneMatch(/*@ readonly @*/ Predicate<? super T> predicate);
  long count();
}

public interface IntStream extends AutoCloseable {
  static /*@ pure @*/ IntStream of(/*@ readonly @*/ int... values);
  static /*@ pure @*/ IntStream range(int number1, int number2);
  static /*@ pure @*/ IntStream rangeClosed(int number1, int number2);
  IntStream filter(/*@ readonly @*/ IntPredicate predicate);
  IntStream map(/*@ readonly @*/ IntUnaryOperator operator);
  <U> Stream<U> mapToObj(/*@ readonly @*/ IntFunction<? extends U> function);
  Stream<Integer> boxed();
  IntStream distinct();
  IntStream sorted();
  IntStream limit(long number);
  void forEach(/*@ readonly @*/ IntConsumer consumer);
  int[] toArray();
  int reduce(int number, /*@ readonly @*/ IntBinaryOperator operator);
  int sum();
  long count();
  OptionalInt min();
  OptionalInt max();
  OptionalInt findFirst();
  OptionalDouble average();
  boolean anyMatch(/*@ readonly @*/ IntPredicate predicate);
  boolean allMatch(/*@ readonly @*/ IntPredicate predicate);
  boolean noneMatch(/*@ readonly @*/ IntPredicate predicate);
}

public interface LongStream extends AutoCloseable {
  static /*@ pure @*/ LongStream of(/*@ readonly @*/ long... values);
  static /*@ pure @*/ LongStream range(long number1, long number2);
  static /*@ pure @*/ LongStream rangeClosed(long number1, long number2);
  LongStream filter(/*@ readonly @*/ LongPredicate predicate);
  LongStream map(/*@ readonly @*/ LongUnaryOperator operator);
  <U> Stream<U> mapToObj(/*@ readonly @*/ LongFunction<? extends U> function);
  Stream<Long> boxed();
  LongStream distinct();
  LongStream sorted();
  LongStream limit(long number);
  void forEach(/*@ readonly @*/ LongConsumer consumer);
  long[] toArray();
  long reduce(long number, /*@ readonly @*/ LongBinaryOperator operator);
  long sum();
  long count();
  OptionalLong min();
  OptionalLong max();
  OptionalLong findFirst();
  OptionalDouble average();
  boolean anyMatch(/*@ readonly @*/ LongPredicate predicate);
  boolean allMatch(/*@ readonly @*/ LongPredicate predicate);
  boolean noneMatch(/*@ readonly @*/ LongPredicate predicate);
}

public interface DoubleStream extends AutoCloseable {
  static /*@ pure @*/ DoubleStream of(/*@ readonly @*/ double... values);
  DoubleStream filter(/*@ readonly @*/ DoublePredicate predicate);
  DoubleStream map(/*@ readonly @*/ DoubleUnaryOperator operator);
  <U> Stream<U> mapToObj(/*@ readonly @*/ DoubleFunction<? extends U> function);
  Stream<Double> boxed();
  DoubleStream distinct();
  DoubleStream sorted();
  DoubleStream limit(long number);
  void forEach(/*@ readonly @*/ DoubleConsumer consumer);
  double[] toArray();
  double reduce(double number, /*@ readonly @*/ DoubleBinaryOperator operator);
  double sum();
  long count();
  OptionalDouble min();
  OptionalDouble max();
  OptionalDouble findFirst();
  OptionalDouble average();
  boolean anyMatch(/*@ readonly @*/ DoublePredicate predicate);
  boolean allMatch(/*@ readonly @*/ DoublePredicate predicate);
  boolean noneMatch(/*@ readonly @*/ DoublePredicate predicate);
}

public interface Collector<T, A, R> {}

public final class Collectors {
  public static /*@ pure @*/ <T> Collector<T, ?, List<T>> toList();
  public static /*@ pure @*/ <T> Collector<T, ?, List<T>> toUnmodifiableList();
  public static /*@ pure @*/ <T> Collector<T, ?, Set<T>> toSet();
  public static /*@ pure @*/ <T> Collector<T, ?, Set<T>> toUnmodifiableSet();
  public static /*@ pure @*/ <T, C extends Collection<T>> Collector<T, ?, C> toCollection(
      /*@ readonly @*/ Supplier<C> supplier);
  public static /*@ pure @*/ <T, K, U> Collector<T, ?, Map<K, U>> toMap(
      /*@ readonly @*/ Function<? super T, ? extends K> function1,
      /*@ readonly @*/ Function<? super T, ? extends U> function2);
  public static /*@ pure @*/ <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(
      /*@ readonly @*/ Function<? super T, ? extends K> function1,
      /*@ readonly @*/ Function<? super T, ? extends U> function2);
  public static /*@ pure @*/ <T, K, U> Collector<T, ?, Map<K, U>> toMap(
      /*@ readonly @*/ Function<? super T, ? extends K> function1,
      /*@ readonly @*/ Function<? super T, ? extends U> function2,
      /*@ readonly @*/ BinaryOperator<U> operator);
  public static /*@ pure @*/ <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(
      /*@ readonly @*/ Function<? super T, ? extends K> function1,
      /*@ readonly @*/ Function<? super T, ? extends U> function2,
      /*@ readonly @*/ BinaryOperator<U> operator,
      /*@ readonly @*/ Supplier<M> supplier);
  public static /*@ pure @*/ <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(
      /*@ readonly @*/ Function<? super T, ? extends K> function);
  public static /*@ pure @*/ <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(
      /*@ readonly @*/ Function<? super T, ? extends K> function, Collector<? super T, A, D> collector);
  public static /*@ pure @*/ <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(
      /*@ readonly @*/ Predicate<? super T> predicate);
  public static /*@ pure @*/ <T, U, A, R> Collector<T, ?, R> mapping(
      /*@ readonly @*/ Function<? super T, ? extends U> function, Collector<? super U, A, R> collector);
  public static /*@ pure @*/ <T, A, R, S> Collector<T, A, S> collectingAndThen(
      Collector<T, A, R> collector, /*@ readonly @*/ Function<R, S> function);
  public static /*@ pure @*/ <T> Collector<T, ?, Long> counting();
  public static /*@ pure @*/ <T> Collector<T, ?, Integer> summingInt(
      /*@ readonly @*/ ToIntFunction<? super T> function);
  public static /*@ pure @*/ Collector<CharSequence, ?, String> joining();
  public static /*@ pure @*/ Collector<CharSequence, ?, String> joining(/*@ readonly @*/ CharSequence text);
  public static /*@ pure @*/ Collector<CharSequence, ?, String> joining(
      /*@ readonly @*/ CharSequence text1, /*@ readonly @*/ CharSequence text2, /*@ readonly @*/ CharSequence text3);
}

public final class StreamSupport {
  public static /*@ pure @*/ <T> Stream<T> stream(/*@ readonly @*/ Spliterator<T> spliterator, boolean flag);
}
