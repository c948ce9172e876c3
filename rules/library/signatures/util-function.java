// Signatures only. See README.md in this folder.
package java.util.function;

public interface Function<T, R> {
  R apply(T value);
  default /*@ pure @*/ <V> Function<T, V> andThen(/*@ readonly @*/ Function<? super R, ? extends V> function);
  default /*@ pure @*/ <V> Function<V, R> compose(/*@ readonly @*/ Function<? super V, ? extends T> function);
  static /*@ pure @*/ <T> Function<T, T> identity();
}

public interface BiFunction<T, U, R> {
  R apply(T value1, U value2);
}

public interface UnaryOperator<T> extends Function<T, T> {
  static /*@ pure @*/ <T> UnaryOperator<T> identity();
}

public interface BinaryOperator<T> extends BiFunction<T, T, T> {}

public interface Consumer<T> {
  void accept(T value);
  default /*@ pure @*/ Consumer<T> andThen(/*@ readonly @*/ Consumer<? super T> consumer);
}

public interface BiConsumer<T, U> {
  void accept(T value1, U value2);
}

public interface Supplier<T> {
  T get();
}

public interface Predicate<T> {
  boolean test(T value);
  default /*@ pure @*/ Predicate<T> and(/*@ readonly @*/ Predicate<? super T> predicate);
  default /*@ pure @*/ Predicate<T> or(/*@ readonly @*/ Predicate<? super T> predicate);
  default /*@ pure @*/ Predicate<T> negate();
  static /*@ pure @*/ <T> Predicate<T> not(/*@ readonly @*/ Predicate<? super T> predicate);
}

public interface BiPredicate<T, U> {
  boolean test(T value1, U value2);
}

public interface BooleanSupplier {
  boolean getAsBoolean();
}

public interface IntFunction<R> {
  R apply(int number);
}

public interface ToIntFunction<T> {
  int applyAsInt(T value);
}

public interface IntPredicate {
  boolean test(int number);
}

public interface IntConsumer {
  void accept(int number);
}

public interface IntSupplier {
  int getAsInt();
}

public interface IntUnaryOperator {
  int applyAsInt(int number);
}

public interface IntBinaryOperator {
  int applyAsInt(int number1, int number2);
}

public interface LongFunction<R> {
  R apply(long number);
}

public interface ToLongFunction<T> {
  long applyAsLong(T value);
}

public interface LongPredicate {
  boolean test(long number);
}

public interface LongConsumer {
  void accept(long number);
}

public interface LongSupplier {
  long getAsLong();
}

public interface LongUnaryOperator {
  long applyAsLong(long number);
}

public interface LongBinaryOperator {
  long applyAsLong(long number1, long number2);
}

public interface DoubleFunction<R> {
  R apply(double number);
}

public interface ToDoubleFunction<T> {
  double applyAsDouble(T value);
}

public interface DoublePredicate {
  boolean test(double number);
}

public interface DoubleConsumer {
  void accept(double number);
}

public interface DoubleSupplier {
  double getAsDouble();
}

public interface DoubleUnaryOperator {
  double applyAsDouble(double number);
}

public interface DoubleBinaryOperator {
  double applyAsDouble(double number1, double number2);
}
