// Signatures only. See README.md in this folder.
package java.lang;

import java.io.*;
import java.nio.charset.Charset;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Object {
  public /*@ pure @*/ Object() {}
  public /*@ pure @*/ boolean equals(/*@ readonly @*/ Object object);
  public /*@ pure @*/ int hashCode();
  public /*@ pure @*/ String toString();
  public final /*@ pure @*/ Class<?> getClass();
  protected /*@ pure @*/ Object clone();
  protected void finalize();
  public final void notify();
  public final void notifyAll();
  public final void wait();
  public final void wait(long number);
}

public interface Comparable<T> {
  /*@ pure @*/ int compareTo(T value);
}

public interface Iterable<T> {
  /*@ pure @*/ Iterator<T> iterator();
  default void forEach(/*@ readonly @*/ Consumer<? super T> consumer);
  default /*@ pure @*/ Spliterator<T> spliterator();
}

public interface Runnable {
  void run();
}

public interface AutoCloseable {
  void close();
}

public interface Cloneable {}

public interface Appendable {
  Appendable append(/*@ readonly @*/ CharSequence text);
  Appendable append(char character);
}

public interface CharSequence {
  /*@ pure @*/ int length();
  /*@ pure @*/ char charAt(int number);
  /*@ pure @*/ CharSequence subSequence(int number1, int number2);
  default /*@ pure @*/ boolean isEmpty();
  default /*@ pure @*/ IntStream chars();
  default /*@ pure @*/ IntStream codePoints();
}

public abstract class Enum<E extends Enum<E>> implements Comparable<E>, Serializable {
  public final /*@ pure @*/ String name();
  public final /*@ pure @*/ int ordinal();
  public final /*@ pure @*/ int compareTo(E element);
  public final /*@ pure @*/ Class<E> getDeclaringClass();
  public static /*@ pure @*/ <T extends Enum<T>> T valueOf(Class<T> type, String text);
}

public abstract class Record {}

public final class Void {}

public final class Class<T> implements Serializable {
  public /*@ pure @*/ String getName();
  public /*@ pure @*/ String getSimpleName();
  public /*@ pure @*/ boolean isInstance(/*@ readonly @*/ Object object);
  public /*@ pure @*/ boolean isAssignableFrom(Class<?> type);
  public /*@ pure @*/ boolean isArray();
  public /*@ pure @*/ boolean isInterface();
  public /*@ pure @*/ boolean isPrimitive();
  public /*@ pure @*/ boolean isEnum();
  public /*@ pure @*/ T cast(/*@ readonly @*/ Object object);
  public /*@ pure @*/ Class<?> getComponentType();
  public /*@ pure @*/ Class<? super T> getSuperclass();
  public /*@ pure @*/ Class<?>[] getInterfaces();
  public /*@ pure @*/ T[] getEnumConstants();
  public static Class<?> forName(String text);
}

public final class System {
  public static final InputStream in;
  public static final PrintStream out;
  public static final PrintStream err;
  public static void arraycopy(
      /*@ readonly @*/ Object source, int number1, Object destination, int number2, int number3);
  public static long currentTimeMillis();
  public static long nanoTime();
  public static /*@ pure @*/ int identityHashCode(/*@ readonly @*/ Object object);
  public static /*@ pure @*/ String lineSeparator();
  public static /*@ pure @*/ String getProperty(String text);
  public static /*@ pure @*/ String getProperty(String text1, String text2);
  public static /*@ pure @*/ String getenv(String text);
  public static void exit(int number);
}

public class Thread implements Runnable {
  public Thread() {}
  public Thread(Runnable runnable) {}
  public Thread(Runnable runnable, String text) {}
  public static Thread currentThread();
  public static void sleep(long number);
  public void run();
  public void start();
  public void join();
  public void interrupt();
  public void setDaemon(boolean flag);
  public /*@ pure @*/ boolean isAlive();
  public /*@ pure @*/ boolean isInterrupted();
  public /*@ pure @*/ String getName();
}

public class ThreadLocal<T> {
  public /*@ pure @*/ ThreadLocal() {}
  public static /*@ pure @*/ <S> ThreadLocal<S> withInitial(/*@ readonly @*/ Supplier<? extends S> supplier);
  protected T initialValue();
  public T get();
  public void set(T value);
  public void remove();
}
