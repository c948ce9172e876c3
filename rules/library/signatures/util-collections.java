// Signatures only. See README.md in this folder.
package java.util;

import java.util.function.*;
import java.util.stream.Stream;

public interface Iterator<E> {
  /*@ pure @*/ boolean hasNext();
  E next();
  default void remove();
  default void forEachRemaining(/*@ readonly @*/ Consumer<? super E> consumer);
}

public interface ListIterator<E> extends Iterator<E> {
  /*@ pure @*/ boolean hasPrevious();
  E previous();
  /*@ pure @*/ int nextIndex();
  /*@ pure @*/ int previousIndex();
  void set(E element);
  void add(E element);
}

public interface Enumeration<E> {
  /*@ pure @*/ boolean hasMoreElements();
  E nextElement();
}

public interface Spliterator<T> {
  boolean tryAdvance(/*@ readonly @*/ Consumer<? super T> consumer);
  Spliterator<T> trySplit();
  /*@ pure @*/ long estimateSize();
  /*@ pure @*/ int characteristics();
}

public interface RandomAccess {}

public interface Collection<E> extends Iterable<E> {
  /*@ pure @*/ int size();
  /*@ pure @*/ boolean isEmpty();
  /*@ pure @*/ boolean contains(/*@ readonly @*/ Object object);
  /*@ pure @*/ boolean containsAll(/*@ readonly @*/ Collection<?> collection);
  /*@ pure @*/ Iterator<E> iterator();
  /*@ pure @*/ Object[] toArray();
  <T> T[] toArray(T[] values);
  default <T> T[] toArray(/*@ readonly @*/ IntFunction<T[]> function);
  default /*@ pure @*/ Stream<E> stream();
  default /*@ pure @*/ Stream<E> parallelStream();
  boolean add(E element);
  boolean addAll(/*@ readonly @*/ Collection<? extends E> collection);
  boolean remove(/*@ readonly @*/ Object object);
  boolean removeAll(/*@ readonly @*/ Collection<?> collection);
  boolean retainAll(/*@ readonly @*/ Collection<?> collection);
  default boolean removeIf(/*@ readonly @*/ Predicate<? super E> predicate);
  void clear();
}

public interface List<E> extends Collection<E> {
  /*@ pure @*/ E get(int number);
  default /*@ pure @*/ E getFirst();
  default /*@ pure @*/ E getLast();
  /*@ pure @*/ int indexOf(/*@ readonly @*/ Object object);
  /*@ pure @*/ int lastIndexOf(/*@ readonly @*/ Object object);
  /*@ pure @*/ ListIterator<E> listIterator();
  /*@ pure @*/ ListIterator<E> listIterator(int number);
  /*@ pure @*/ List<E> subList(int number1, int number2);
  default /*@ pure @*/ List<E> reversed();
  E set(int number, E element);
  void add(int number, E element);
  boolean addAll(int number, /*@ readonly @*/ Collection<? extends E> collection);
  E remove(int number);
  default void addFirst(E element);
  default void addLast(E element);
  default E removeFirst();
  default E removeLast();
  default void sort(/*@ readonly @*/ Comparator<? super E> comparator);
  default void replaceAll(/*@ readonly @*/ UnaryOperator<E> operator);
  static /*@ pure @*/ <E> List<E> of();
  static /*@ pure @*/ <E> List<E> of(E element);
  static /*@ pure @*/ <E> List<E> of(E element1, E element2);
  static /*@ pure @*/ <E> List<E> of(/*@ readonly @*/ E... values);
  static /*@ pure @*/ <E> List<E> copyOf(/*@ readonly @*/ Collection<? extends E> collection);
}

public interface Set<E> extends Collection<E> {
  static /*@ pure @*/ <E> Set<E> of();
  static /*@ pure @*/ <E> Set<E> of(E element);
  static /*@ pure @*/ <E> Set<E> of(E element1, E element2);
  static /*@ pure @*/ <E> Set<E> of(/*@ readonly @*/ E... values);
  static /*@ pure @*/ <E> Set<E> copyOf(/*@ readonly @*/ Collection<? extends E> collection);
}

public interface SortedSet<E> extends Set<E> {
  /*@ pure @*/ Comparator<? super E> comparator();
  /*@ pure @*/ E first();
  /*@ pure @*/ E last();
  /*@ pure @*/ SortedSet<E> headSet(E element);
  /*@ pure @*/ SortedSet<E> tailSet(E element);
  /*@ pure @*/ SortedSet<E> subSet(E element1, E element2);
}

public interface NavigableSet<E> extends SortedSet<E> {
  /*@ pure @*/ E lower(E element);
  /*@ pure @*/ E floor(E element);
  /*@ pure @*/ E ceiling(E element);
  /*@ pure @*/ E higher(E element);
  E pollFirst();
  E pollLast();
  /*@ pure @*/ NavigableSet<E> descendingSet();
  /*@ pure @*/ Iterator<E> descendingIterator();
  /*@ pure @*/ NavigableSet<E> headSet(E element, boolean flag);
  /*@ pure @*/ NavigableSet<E> tailSet(E element, boolean flag);
  /*@ pure @*/ NavigableSet<E> subSet(E element1, boolean flag1, E element2, boolean flag2);
}

public interface Queue<E> extends Collection<E> {
  boolean offer(E element);
  E remove();
  E poll();
  /*@ pure @*/ E element();
  /*@ pure @*/ E peek();
}

public interface Deque<E> extends Queue<E> {
  void addFirst(E element);
  void addLast(E element);
  void push(E element);
  boolean offerFirst(E element);
  boolean offerLast(E element);
  E removeFirst();
  E removeLast();
  E pollFirst();
  E pollLast();
  E pop();
  /*@ pure @*/ E getFirst();
  /*@ pure @*/ E getLast();
  /*@ pure @*/ E peekFirst();
  /*@ pure @*/ E peekLast();
  /*@ pure @*/ Iterator<E> descendingIterator();
}

public abstract class AbstractCollection<E> implements Collection<E> {}

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
  protected int modCount;
}

public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {}

public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {}

public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, java.io.Serializable {
  public /*@ pure @*/ ArrayList() {}
  public /*@ pure @*/ ArrayList(int number) {}
  public /*@ pure @*/ ArrayList(/*@ readonly @*/ Collection<? extends E> collection) {}
  public /*@ pure @*/ Object clone();
  public void ensureCapacity(int number);
  public void trimToSize();
}

public class LinkedList<E> extends AbstractList<E> implements List<E>, Deque<E>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ LinkedList() {}
  public /*@ pure @*/ LinkedList(/*@ readonly @*/ Collection<? extends E> collection) {}
  public /*@ pure @*/ Object clone();
}

public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, java.io.Serializable {
  public /*@ pure @*/ Vector() {}
  public /*@ pure @*/ Vector(int number) {}
  public /*@ pure @*/ Vector(/*@ readonly @*/ Collection<? extends E> collection) {}
  public /*@ pure @*/ Object clone();
  public /*@ pure @*/ E elementAt(int number);
  public /*@ pure @*/ E firstElement();
  public /*@ pure @*/ E lastElement();
  public /*@ pure @*/ Enumeration<E> elements();
  public void addElement(E element);
  public boolean removeElement(/*@ readonly @*/ Object object);
  public void removeElementAt(int number);
  public void removeAllElements();
  public void setElementAt(E element, int number);
  public void insertElementAt(E element, int number);
}

public class Stack<E> extends Vector<E> {
  public /*@ pure @*/ Stack() {}
  public E push(E element);
  public E pop();
  public /*@ pure @*/ E peek();
  public /*@ pure @*/ boolean empty();
}

public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ ArrayDeque() {}
  public /*@ pure @*/ ArrayDeque(int number) {}
  public /*@ pure @*/ ArrayDeque(/*@ readonly @*/ Collection<? extends E> collection) {}
  public /*@ pure @*/ ArrayDeque<E> clone();
}

public class PriorityQueue<E> extends AbstractQueue<E> implements java.io.Serializable {
  public /*@ pure @*/ PriorityQueue() {}
  public /*@ pure @*/ PriorityQueue(int number) {}
  public /*@ pure @*/ PriorityQueue(/*@ readonly @*/ Comparator<? super E> comparator) {}
  public /*@ pure @*/ PriorityQueue(int number, /*@ readonly @*/ Comparator<? super E> comparator) {}
  public /*@ pure @*/ PriorityQueue(/*@ readonly @*/ Collection<? extends E> collection) {}
}

public class HashSet<E> extends AbstractSet<E> implements Set<E>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ HashSet() {}
  public /*@ pure @*/ HashSet(int number) {}
  public /*@ pure @*/ HashSet(/*@ readonly @*/ Collection<? extends E> collection) {}
  public /*@ pure @*/ Object clone();
  public /*@ pure @*/ HashSet(int number1, float number2) {}
}

public class LinkedHashSet<E> extends HashSet<E> {
  public /*@ pure @*/ LinkedHashSet() {}
  public /*@ pure @*/ LinkedHashSet(int number) {}
  public /*@ pure @*/ LinkedHashSet(int number1, float number2) {}
  public /*@ pure @*/ LinkedHashSet(/*@ readonly @*/ Collection<? extends E> collection) {}
}

public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ TreeSet() {}
  public /*@ pure @*/ TreeSet(/*@ readonly @*/ Comparator<? super E> comparator) {}
  public /*@ pure @*/ TreeSet(/*@ readonly @*/ Collection<? extends E> collection) {}
  public /*@ pure @*/ Object clone();
}

public abstract class EnumSet<E extends Enum<E>> extends AbstractSet<E> implements Cloneable, java.io.Serializable {
  public static /*@ pure @*/ <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type);
  public static /*@ pure @*/ <E extends Enum<E>> EnumSet<E> allOf(Class<E> type);
  public static /*@ pure @*/ <E extends Enum<E>> EnumSet<E> of(E element, /*@ readonly @*/ E... values);
  public static /*@ pure @*/ <E extends Enum<E>> EnumSet<E> copyOf(/*@ readonly @*/ Collection<E> collection);
  public /*@ pure @*/ EnumSet<E> clone();
}
