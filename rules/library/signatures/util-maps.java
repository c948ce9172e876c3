// Signatures only. See README.md in this folder.
package java.util;

import java.util.function.*;

public interface Map<K, V> {
  /*@ pure @*/ int size();
  /*@ pure @*/ boolean isEmpty();
  /*@ pure @*/ boolean containsKey(/*@ readonly @*/ Object object);
  /*@ pure @*/ boolean containsValue(/*@ readonly @*/ Object object);
  /*@ pure @*/ V get(/*@ readonly @*/ Object object);
  default /*@ pure @*/ V getOrDefault(/*@ readonly @*/ Object object, V value);
  /*@ pure @*/ Set<K> keySet();
  /*@ pure @*/ Collection<V> values();
  /*@ pure @*/ Set<Map.Entry<K, V>> entrySet();
  default void forEach(/*@ readonly @*/ BiConsumer<? super K, ? super V> consumer);
  V put(K key, V value);
  void putAll(/*@ readonly @*/ Map<? extends K, ? extends V> map);
  V remove(/*@ readonly @*/ Object object);
  void clear();
  default V putIfAbsent(K key, V value);
  default V replace(K key, V value);
  default boolean remove(/*@ readonly @*/ Object object1, /*@ readonly @*/ Object object2);
  default boolean replace(K key, V value1, V value2);
  default void replaceAll(/*@ readonly @*/ BiFunction<? super K, ? super V, ? extends V> function);
  default V computeIfAbsent(K key, /*@ readonly @*/ Function<? super K, ? extends V> function);
  default V compute(K key, /*@ readonly @*/ BiFunction<? super K, ? super V, ? extends V> function);
  default V computeIfPresent(K key, /*@ readonly @*/ BiFunction<? super K, ? super V, ? extends V> function);
  default V merge(K key, V value, /*@ readonly @*/ BiFunction<? super V, ? super V, ? extends V> function);
  static /*@ pure @*/ <K, V> Map<K, V> of();
  static /*@ pure @*/ <K, V> Map<K, V> of(K key, V value);
  static /*@ pure @*/ <K, V> Map<K, V> of(K key1, V value1, K key2, V value2);
  static /*@ pure @*/ <K, V> Map<K, V> of(K key1, V value1, K key2, V value2, K key3, V value3);
  static /*@ pure @*/ <K, V> Map<K, V> ofEntries(
      /*@ readonly readonly @*/ Map.Entry<? extends K, ? extends V>... values);
  static /*@ pure @*/ <K, V> Map.Entry<K, V> entry(K key, V value);
  static /*@ pure @*/ <K, V> Map<K, V> copyOf(/*@ readonly @*/ Map<? extends K, ? extends V> map);

  public interface Entry<K, V> {
    /*@ pure @*/ K getKey();
    /*@ pure @*/ V getValue();
    V setValue(V value);
    static /*@ pure @*/ <K, V> Comparator<Map.Entry<K, V>> comparingByKey();
    static /*@ pure @*/ <K, V> Comparator<Map.Entry<K, V>> comparingByValue();
  }
}

public interface SortedMap<K, V> extends Map<K, V> {
  /*@ pure @*/ Comparator<? super K> comparator();
  /*@ pure @*/ K firstKey();
  /*@ pure @*/ K lastKey();
  /*@ pure @*/ SortedMap<K, V> headMap(K key);
  /*@ pure @*/ SortedMap<K, V> tailMap(K key);
  /*@ pure @*/ SortedMap<K, V> subMap(K key1, K key2);
}

public interface NavigableMap<K, V> extends SortedMap<K, V> {
  /*@ pure @*/ K lowerKey(K key);
  /*@ pure @*/ K floorKey(K key);
  /*@ pure @*/ K ceilingKey(K key);
  /*@ pure @*/ K higherKey(K key);
  /*@ pure @*/ Map.Entry<K, V> lowerEntry(K key);
  /*@ pure @*/ Map.Entry<K, V> floorEntry(K key);
  /*@ pure @*/ Map.Entry<K, V> ceilingEntry(K key);
  /*@ pure @*/ Map.Entry<K, V> higherEntry(K key);
  /*@ pure @*/ Map.Entry<K, V> firstEntry();
  /*@ pure @*/ Map.Entry<K, V> lastEntry();
  Map.Entry<K, V> pollFirstEntry();
  Map.Entry<K, V> pollLastEntry();
  /*@ pure @*/ NavigableMap<K, V> descendingMap();
  /*@ pure @*/ NavigableSet<K> navigableKeySet();
  /*@ pure @*/ NavigableSet<K> descendingKeySet();
  /*@ pure @*/ NavigableMap<K, V> headMap(K key, boolean flag);
  /*@ pure @*/ NavigableMap<K, V> tailMap(K key, boolean flag);
  /*@ pure @*/ NavigableMap<K, V> subMap(K key1, boolean flag1, K key2, boolean flag2);
}

public abstract class AbstractMap<K, V> implements Map<K, V> {
  public static class SimpleEntry<K, V> implements Map.Entry<K, V>, java.io.Serializable {
    public /*@ pure @*/ SimpleEntry(K key, V value) {}
    public /*@ pure @*/ SimpleEntry(/*@ readonly @*/ Map.Entry<? extends K, ? extends V> entry) {}
  }

  public static class SimpleImmutableEntry<K, V> implements Map.Entry<K, V>, java.io.Serializable {
    public /*@ pure @*/ SimpleImmutableEntry(K key, V value) {}
    public /*@ pure @*/ SimpleImmutableEntry(/*@ readonly @*/ Map.Entry<? extends K, ? extends V> entry) {}
  }
}

public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ HashMap() {}
  public /*@ pure @*/ HashMap(int number) {}
  public /*@ pure @*/ HashMap(int number1, float number2) {}
  public /*@ pure @*/ HashMap(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
  public /*@ pure @*/ Object clone();
}

public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ IdentityHashMap() {}
  public /*@ pure @*/ IdentityHashMap(int number) {}
  public /*@ pure @*/ IdentityHashMap(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
  public /*@ pure @*/ Object clone();
}

public class LinkedHashMap<K, V> extends HashMap<K, V> {
  public /*@ pure @*/ LinkedHashMap() {}
  public /*@ pure @*/ LinkedHashMap(int number) {}
  public /*@ pure @*/ LinkedHashMap(int number1, float number2) {}
  public /*@ pure @*/ LinkedHashMap(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
  public /*@ pure @*/ LinkedHashMap(int number1, float number2, boolean flag) {}
  protected boolean removeEldestEntry(Map.Entry<K, V> entry);
}

public class WeakHashMap<K, V> extends AbstractMap<K, V> {
  public /*@ pure @*/ WeakHashMap() {}
  public /*@ pure @*/ WeakHashMap(int number) {}
  public /*@ pure @*/ WeakHashMap(int number1, float number2) {}
  public /*@ pure @*/ WeakHashMap(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
}

public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ TreeMap() {}
  public /*@ pure @*/ TreeMap(/*@ readonly @*/ Comparator<? super K> comparator) {}
  public /*@ pure @*/ TreeMap(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
  public /*@ pure @*/ Object clone();
}

public class EnumMap<K extends Enum<K>, V> extends AbstractMap<K, V> implements Cloneable, java.io.Serializable {
  public /*@ pure @*/ EnumMap(Class<K> type) {}
  public /*@ pure @*/ EnumMap(/*@ readonly @*/ Map<K, ? extends V> map) {}
  public /*@ pure @*/ EnumMap<K, V> clone();
}

public class Hashtable<K, V> implements Map<K, V>, Cloneable, java.io.Serializable {
  public /*@ pure @*/ Hashtable() {}
  public /*@ pure @*/ Hashtable(int number) {}
  public /*@ pure @*/ Hashtable(int number1, float number2) {}
  public /*@ pure @*/ Hashtable(/*@ readonly @*/ Map<? extends K, ? extends V> map) {}
  public /*@ pure @*/ Enumeration<K> keys();
  public /*@ pure @*/ Enumeration<V> elements();
  public /*@ pure @*/ Object clone();
}

public class Properties extends Hashtable<Object, Object> {
  public /*@ pure @*/ Properties() {}
  public /*@ pure @*/ Properties(Properties properties) {}
  public /*@ pure @*/ String getProperty(String text);
  public /*@ pure @*/ String getProperty(String text1, String text2);
  public /*@ pure @*/ Set<String> stringPropertyNames();
  public Object setProperty(String text1, String text2);
  public void load(java.io.InputStream stream);
  public void load(java.io.Reader reader);
}
