// Signatures only. See README.md in this folder.
package java.util;

import java.util.function.*;
import java.util.stream.*;

public final class Objects {
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ Object object1, /*@ readonly @*/ Object object2);
  public static /*@ pure @*/ boolean deepEquals(/*@ readonly @*/ Object object1, /*@ readonly @*/ Object object2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ Object object);
  public static /*@ pure @*/ int hash(/*@ readonly readonly @*/ Object... values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ Object object);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ Object object, String text);
  public static /*@ pure @*/ boolean isNull(/*@ readonly @*/ Object object);
  public static /*@ pure @*/ boolean nonNull(/*@ readonly @*/ Object object);
  public static /*@ pure @*/ <T> T requireNonNull(T value);
  public static /*@ pure @*/ <T> T requireNonNull(T value, String text);
  public static /*@ pure @*/ <T> T requireNonNull(T value, /*@ readonly @*/ Supplier<String> supplier);
  public static /*@ pure @*/ <T> T requireNonNullElse(T value1, T value2);
  public static <T> T requireNonNullElseGet(T value, /*@ readonly @*/ Supplier<? extends T> supplier);
  public static /*@ pure @*/ <T> int compare(T value1, T value2, /*@ readonly @*/ Comparator<? super T> comparator);
  public static /*@ pure @*/ int checkIndex(int number1, int number2);
}

public class Arrays {
  public static /*@ pure @*/ <T> List<T> asList(T... values);
  public static /*@ pure @*/ <T> T[] copyOf(/*@ readonly @*/ T[] values, int number);
  public static /*@ pure @*/ <T, U> T[] copyOf(/*@ readonly @*/ U[] values, int number, Class<? extends T[]> type);
  public static /*@ pure @*/ <T> T[] copyOfRange(/*@ readonly @*/ T[] values, int number1, int number2);
  public static /*@ pure @*/ <T> Stream<T> stream(/*@ readonly @*/ T[] values);
  public static /*@ pure @*/ IntStream stream(/*@ readonly @*/ int[] values);
  public static /*@ pure @*/ LongStream stream(/*@ readonly @*/ long[] values);
  public static /*@ pure @*/ DoubleStream stream(/*@ readonly @*/ double[] values);
  public static /*@ pure @*/ String toString(/*@ readonly readonly @*/ Object[] values);
  public static /*@ pure @*/ String deepToString(/*@ readonly readonly @*/ Object[] values);
  public static /*@ pure @*/ int hashCode(/*@ readonly readonly @*/ Object[] values);
  public static /*@ pure @*/ int deepHashCode(/*@ readonly readonly @*/ Object[] values);
  public static /*@ pure @*/ boolean equals(
      /*@ readonly readonly @*/ Object[] values1, /*@ readonly readonly @*/ Object[] values2);
  public static /*@ pure @*/ boolean deepEquals(
      /*@ readonly readonly @*/ Object[] values1, /*@ readonly readonly @*/ Object[] values2);
  public static /*@ pure @*/ int binarySearch(
      /*@ readonly readonly @*/ Object[] values, /*@ readonly @*/ Object object);
  public static /*@ pure @*/ <T> int binarySearch(
      /*@ readonly @*/ T[] values, T value, /*@ readonly @*/ Comparator<? super T> comparator);
  public static <T> void fill(T[] values, T value);
  public static <T> void fill(T[] values, int number1, int number2, T value);
  public static <T> void sort(T[] values);
  public static <T> void sort(T[] values, int number1, int number2);
  public static <T> void sort(T[] values, /*@ readonly @*/ Comparator<? super T> comparator);
  public static <T> void setAll(T[] values, /*@ readonly @*/ IntFunction<? extends T> function);
  public static /*@ pure @*/ boolean[] copyOf(/*@ readonly @*/ boolean[] values, int number);
  public static /*@ pure @*/ boolean[] copyOfRange(/*@ readonly @*/ boolean[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ boolean[] values1, /*@ readonly @*/ boolean[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ boolean[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ boolean[] values);
  public static void fill(boolean[] values, boolean flag);
  public static void fill(boolean[] values, int number1, int number2, boolean flag);
  public static /*@ pure @*/ byte[] copyOf(/*@ readonly @*/ byte[] values, int number);
  public static /*@ pure @*/ byte[] copyOfRange(/*@ readonly @*/ byte[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ byte[] values1, /*@ readonly @*/ byte[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ byte[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ byte[] values);
  public static void fill(byte[] values, byte number);
  public static void fill(byte[] values, int number1, int number2, byte number3);
  public static void sort(byte[] values);
  public static void sort(byte[] values, int number1, int number2);
  public static /*@ pure @*/ int binarySearch(/*@ readonly @*/ byte[] values, byte number);
  public static /*@ pure @*/ char[] copyOf(/*@ readonly @*/ char[] values, int number);
  public static /*@ pure @*/ char[] copyOfRange(/*@ readonly @*/ char[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ char[] values1, /*@ readonly @*/ char[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ char[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ char[] values);
  public static void fill(char[] values, char character);
  public static void fill(char[] values, int number1, int number2, char character);
  public static void sort(char[] values);
  public static void sort(char[] values, int number1, int number2);
  public static /*@ pure @*/ int binarySearch(/*@ readonly @*/ char[] values, char character);
  public static /*@ pure @*/ short[] copyOf(/*@ readonly @*/ short[] values, int number);
  public static /*@ pure @*/ short[] copyOfRange(/*@ readonly @*/ short[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ short[] values1, /*@ readonly @*/ short[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ short[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ short[] values);
  public static void fill(short[] values, short number);
  public static void fill(short[] values, int number1, int number2, short number3);
  public static void sort(short[] values);
  public static void sort(short[] values, int number1, int number2);
  public static /*@ pure @*/ int binarySearch(/*@ readonly @*/ short[] values, short number);
  public static /*@ pure @*/ int[] copyOf(/*@ readonly @*/ int[] values, int number);
  public static /*@ pure @*/ int[] copyOfRange(/*@ readonly @*/ int[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ int[] values1, /*@ readonly @*/ int[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ int[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ int[] values);
  public static void fill(int[] values, int number);
  public static void fill(int[] values, int number1, int number2, int number3);
  public static void sort(int[] values);
  public static void sort(int[] values, int number1, int number2);
  public static /*@ pure @*/ int binarySearch(/*@ readonly @*/ int[] values, int number);
  public static /*@ pure @*/ long[] copyOf(/*@ readonly @*/ long[] values, int number);
  public static /*@ pure @*/ long[] copyOfRange(/*@ readonly @*/ long[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ long[] values1, /*@ readonly @*/ long[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ long[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ long[] values);
  public static void fill(long[] values, long number);
  public static void fill(long[] values, int number1, int number2, long number3);
  public static void sort(long[] values);
  public static void sort(long[] values, int number1, int number2);
  public static /*@ pure @*/ int binarySearch(/*@ readonly @*/ long[] values, long number);
  public static /*@ pure @*/ float[] copyOf(/*@ readonly @*/ float[] values, int number);
  public static /*@ pure @*/ float[] copyOfRange(/*@ readonly @*/ float[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ float[] values1, /*@ readonly @*/ float[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ float[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ float[] values);
  public static void fill(float[] values, float number);
  public static void fill(float[] values, int number1, int number2, float number3);
  public static void sort(float[] values);
  public static void sort(float[] values, int number1, int number2);
  public static /*@ pure @*/ int binarySearch(/*@ readonly @*/ float[] values, float number);
  public static /*@ pure @*/ double[] copyOf(/*@ readonly @*/ double[] values, int number);
  public static /*@ pure @*/ double[] copyOfRange(/*@ readonly @*/ double[] values, int number1, int number2);
  public static /*@ pure @*/ boolean equals(/*@ readonly @*/ double[] values1, /*@ readonly @*/ double[] values2);
  public static /*@ pure @*/ int hashCode(/*@ readonly @*/ double[] values);
  public static /*@ pure @*/ String toString(/*@ readonly @*/ double[] values);
  public static void fill(double[] values, double number);
  public static void fill(double[] values, int number1, int number2, double number3);
  public static void sort(double[] values);
  public static void sort(double[] values, int number1, int number2);
  public static /*@ pure @*/ int binarySearch(/*@ readonly @*/ double[] values, double number);
}

public class Collections {
  public static final List EMPTY_LIST;
  public static final Set EMPTY_SET;
  public static final Map EMPTY_MAP;
  public static /*@ pure @*/ <T> List<T> emptyList();
  public static /*@ pure @*/ <T> Set<T> emptySet();
  public static /*@ pure @*/ <K, V> Map<K, V> emptyMap();
  public static /*@ pure @*/ <T> Iterator<T> emptyIterator();
  public static /*@ pure @*/ <T> Set<T> singleton(T value);
  public static /*@ pure @*/ <T> List<T> singletonList(T value);
  public static /*@ pure @*/ <K, V> Map<K, V> singletonMap(K key, V value);
  public static /*@ pure @*/ <T> List<T> nCopies(int number, T value);
  public static /*@ pure @*/ <T> Collection<T> unmodifiableCollection(
      /*@ readonly @*/ Collection<? extends T> collection);
  public static /*@ pure @*/ <T> List<T> unmodifiableList(/*@ readonly @*/ List<? extends T> list);
  public static /*@ pure @*/ <T> Set<T> unmodifiableSet(/*@ readonly @*/ Set<? extends T> set);
  public static /*@ pure @*/ <T> SortedSet<T> unmodifiableSortedSet(/*@ readonly @*/ SortedSet<T> set);
  public static /*@ pure @*/ <T> NavigableSet<T> unmodifiableNavigableSet(/*@ readonly @*/ NavigableSet<T> set);
  public static /*@ pure @*/ <K, V> Map<K, V> unmodifiableMap(/*@ readonly @*/ Map<? extends K, ? extends V> map);
  public static /*@ pure @*/ <K, V> SortedMap<K, V> unmodifiableSortedMap(
      /*@ readonly @*/ SortedMap<K, ? extends V> map);
  public static /*@ pure @*/ <K, V> NavigableMap<K, V> unmodifiableNavigableMap(
      /*@ readonly @*/ NavigableMap<K, ? extends V> map);
  public static /*@ pure @*/ <T> Collection<T> synchronizedCollection(Collection<T> collection);
  public static /*@ pure @*/ <T> List<T> synchronizedList(List<T> list);
  public static /*@ pure @*/ <T> Set<T> synchronizedSet(Set<T> set);
  public static /*@ pure @*/ <K, V> Map<K, V> synchronizedMap(Map<K, V> map);
  public static /*@ pure @*/ <E> Set<E> newSetFromMap(Map<E, Boolean> map);
  public static /*@ pure @*/ <T> Enumeration<T> enumeration(/*@ readonly @*/ Collection<T> collection);
  public static <T> ArrayList<T> list(/*@ readonly @*/ Enumeration<T> enumeration);
  public static /*@ pure @*/ <T> T max(/*@ readonly @*/ Collection<? extends T> collection);
  public static /*@ pure @*/ <T> T min(/*@ readonly @*/ Collection<? extends T> collection);
  public static /*@ pure @*/ <T> T max(
      /*@ readonly @*/ Collection<? extends T> collection, /*@ readonly @*/ Comparator<? super T> comparator);
  public static /*@ pure @*/ <T> T min(
      /*@ readonly @*/ Collection<? extends T> collection, /*@ readonly @*/ Comparator<? super T> comparator);
  public static /*@ pure @*/ int frequency(/*@ readonly @*/ Collection<?> collection, /*@ readonly @*/ Object object);
  public static /*@ pure @*/ boolean disjoint(
      /*@ readonly @*/ Collection<?> collection1, /*@ readonly @*/ Collection<?> collection2);
  public static /*@ pure @*/ <T> int binarySearch(/*@ readonly @*/ List<?> list, T value);
  public static /*@ pure @*/ <T> int binarySearch(
      /*@ readonly @*/ List<? extends T> list, T value, /*@ readonly @*/ Comparator<? super T> comparator);
  public static /*@ pure @*/ <T> Comparator<T> reverseOrder();
  public static /*@ pure @*/ <T> Comparator<T> reverseOrder(/*@ readonly @*/ Comparator<T> comparator);
  public static <T> void sort(List<T> list);
  public static <T> void sort(List<T> list, /*@ readonly @*/ Comparator<? super T> comparator);
  public static void reverse(List<?> list);
  public static void shuffle(List<?> list);
  public static void shuffle(List<?> list, /*@ readonly @*/ Random random);
  public static void swap(List<?> list, int number1, int number2);
  public static void rotate(List<?> list, int number);
  public static <T> void fill(List<? super T> list, T value);
  public static <T> void copy(List<? super T> list1, /*@ readonly @*/ List<? extends T> list2);
  public static <T> boolean addAll(Collection<? super T> collection, /*@ readonly @*/ T... values);
}
