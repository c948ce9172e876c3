// Signatures only. See README.md in this folder.
package java.util.concurrent;

import java.util.*;
import java.util.function.*;

public interface Callable<V> {
  V call();
}

public interface Future<V> {
  V get();
  V get(long number, TimeUnit unit);
  boolean cancel(boolean flag);
  /*@ pure @*/ boolean isDone();
  /*@ pure @*/ boolean isCancelled();
}

public class CompletableFuture<T> implements Future<T> {
  public /*@ pure @*/ CompletableFuture() {}
  public static /*@ pure @*/ <U> CompletableFuture<U> completedFuture(U value);
  public static <U> CompletableFuture<U> supplyAsync(/*@ readonly @*/ Supplier<U> supplier);
  public boolean complete(T value);
  public boolean completeExceptionally(/*@ readonly @*/ Throwable cause);
  public T join();
  public <U> CompletableFuture<U> thenApply(/*@ readonly @*/ Function<? super T, ? extends U> function);
  public CompletableFuture<Void> thenAccept(/*@ readonly @*/ Consumer<? super T> consumer);
}

public interface Executor {
  void execute(/*@ readonly @*/ Runnable runnable);
}

public interface ExecutorService extends Executor {
  <T> Future<T> submit(/*@ readonly @*/ Callable<T> callable);
  Future<?> submit(/*@ readonly @*/ Runnable runnable);
  void shutdown();
  List<Runnable> shutdownNow();
  boolean awaitTermination(long number, TimeUnit unit);
  /*@ pure @*/ boolean isShutdown();
}

public class Executors {
  public static ExecutorService newFixedThreadPool(int number);
  public static ExecutorService newSingleThreadExecutor();
  public static ExecutorService newCachedThreadPool();
}

public enum TimeUnit {
  NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS;
  public /*@ pure @*/ long toNanos(long number);
  public /*@ pure @*/ long toMillis(long number);
  public /*@ pure @*/ long toSeconds(long number);
}

public class CountDownLatch {
  public /*@ pure @*/ CountDownLatch(int number) {}
  public void await();
  public void countDown();
  public /*@ pure @*/ long getCount();
}

public interface ConcurrentMap<K, V> extends Map<K, V> {}

public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, java.io.Serializable {
  public /*@ pure @*/ ConcurrentHashMap() {}
  public /*@ pure @*/ ConcurrentHashMap(int number) {}
  public /*@ pure @*/ ConcurrentHashMap(int number1, float number2) {}
  public /*@ pure @*/ ConcurrentHashMap(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
  public static /*@ pure @*/ <K> Set<K> newKeySet();
}

public class ConcurrentSkipListMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, NavigableMap<K, V> {
  public /*@ pure @*/ ConcurrentSkipListMap() {}
  public /*@ pure @*/ ConcurrentSkipListMap(/*@ readonly @*/ Comparator<? super K> comparator) {}
  public /*@ pure @*/ ConcurrentSkipListMap(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
}

public class CopyOnWriteArrayList<E> implements List<E>, RandomAccess, Cloneable, java.io.Serializable {
  public /*@ pure @*/ CopyOnWriteArrayList() {}
  public /*@ pure @*/ CopyOnWriteArrayList(/*@ readonly @*/ Collection<? extends E> collection) {}
  public boolean addIfAbsent(E element);
}

public class CopyOnWriteArraySet<E> extends AbstractSet<E> implements java.io.Serializable {
  public /*@ pure @*/ CopyOnWriteArraySet() {}
  public /*@ pure @*/ CopyOnWriteArraySet(/*@ readonly @*/ Collection<? extends E> collection) {}
}

public class ConcurrentLinkedQueue<E> extends AbstractQueue<E> implements java.io.Serializable {
  public /*@ pure @*/ ConcurrentLinkedQueue() {}
  public /*@ pure @*/ ConcurrentLinkedQueue(/*@ readonly @*/ Collection<? extends E> collection) {}
}

public class ConcurrentLinkedDeque<E> extends AbstractCollection<E> implements Deque<E>, java.io.Serializable {
  public /*@ pure @*/ ConcurrentLinkedDeque() {}
  public /*@ pure @*/ ConcurrentLinkedDeque(/*@ readonly @*/ Collection<? extends E> collection) {}
}

public interface BlockingQueue<E> extends Queue<E> {
  void put(E element);
  E take();
  boolean offer(E element, long number, TimeUnit unit);
  E poll(long number, TimeUnit unit);
  int drainTo(Collection<? super E> collection);
  /*@ pure @*/ int remainingCapacity();
}

public class LinkedBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, java.io.Serializable {
  public /*@ pure @*/ LinkedBlockingQueue() {}
  public /*@ pure @*/ LinkedBlockingQueue(int number) {}
  public /*@ pure @*/ LinkedBlockingQueue(/*@ readonly @*/ Collection<? extends E> collection) {}
}

public class ArrayBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, java.io.Serializable {
  public /*@ pure @*/ ArrayBlockingQueue(int number) {}
  public /*@ pure @*/ ArrayBlockingQueue(int number, boolean flag) {}
}
