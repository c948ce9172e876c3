// Signatures only. See README.md in this folder.
package java.lang;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.*;
import java.util.stream.*;

public final class String implements Serializable, Comparable<String>, CharSequence {
  public static final Comparator<String> CASE_INSENSITIVE_ORDER;
  public /*@ pure @*/ String() {}
  public /*@ pure @*/ String(String text) {}
  public /*@ pure @*/ String(/*@ readonly @*/ char[] values) {}
  public /*@ pure @*/ String(/*@ readonly @*/ char[] values, int number1, int number2) {}
  public /*@ pure @*/ String(/*@ readonly @*/ byte[] values) {}
  public /*@ pure @*/ String(/*@ readonly @*/ byte[] values, String text) {}
  public /*@ pure @*/ String(/*@ readonly @*/ byte[] values, Charset charset) {}
  public /*@ pure @*/ String(/*@ readonly @*/ byte[] values, int number1, int number2) {}
  public /*@ pure @*/ String(/*@ readonly @*/ byte[] values, int number1, int number2, Charset charset) {}
  public /*@ pure @*/ String(/*@ readonly @*/ StringBuilder builder) {}
  public /*@ pure @*/ int length();
  public /*@ pure @*/ boolean isEmpty();
  public /*@ pure @*/ boolean isBlank();
  public /*@ pure @*/ char charAt(int number);
  public /*@ pure @*/ int codePointAt(int number);
  public /*@ pure @*/ boolean equals(/*@ readonly @*/ Object object);
  public /*@ pure @*/ int hashCode();
  public /*@ pure @*/ String toString();
  public /*@ pure @*/ boolean equalsIgnoreCase(String text);
  public /*@ pure @*/ boolean contentEquals(/*@ readonly @*/ CharSequence text);
  public /*@ pure @*/ int compareTo(String text);
  public /*@ pure @*/ int compareToIgnoreCase(String text);
  public /*@ pure @*/ boolean contains(/*@ readonly @*/ CharSequence text);
  public /*@ pure @*/ boolean startsWith(String text);
  public /*@ pure @*/ boolean startsWith(String text, int number);
  public /*@ pure @*/ boolean endsWith(String text);
  public /*@ pure @*/ boolean matches(String text);
  public /*@ pure @*/ int indexOf(int number);
  public /*@ pure @*/ int indexOf(String text);
  public /*@ pure @*/ int lastIndexOf(int number);
  public /*@ pure @*/ int lastIndexOf(String text);
  public /*@ pure @*/ int indexOf(int number1, int number2);
  public /*@ pure @*/ int indexOf(String text, int number);
  public /*@ pure @*/ int lastIndexOf(int number1, int number2);
  public /*@ pure @*/ int lastIndexOf(String text, int number);
  public /*@ pure @*/ String substring(int number);
  public /*@ pure @*/ String substring(int number1, int number2);
  public /*@ pure @*/ CharSequence subSequence(int number1, int number2);
  public /*@ pure @*/ String concat(String text);
  public /*@ pure @*/ String repeat(int number);
  public /*@ pure @*/ String replace(char character1, char character2);
  public /*@ pure @*/ String replace(/*@ readonly @*/ CharSequence text1, /*@ readonly @*/ CharSequence text2);
  public /*@ pure @*/ String replaceAll(String text1, String text2);
  public /*@ pure @*/ String replaceFirst(String text1, String text2);
  public /*@ pure @*/ String trim();
  public /*@ pure @*/ String strip();
  public /*@ pure @*/ String intern();
  public /*@ pure @*/ String toLowerCase();
  public /*@ pure @*/ String toUpperCase();
  public /*@ pure @*/ String toLowerCase(Locale locale);
  public /*@ pure @*/ String toUpperCase(Locale locale);
  public /*@ pure @*/ String formatted(/*@ readonly readonly @*/ Object... values);
  public /*@ pure @*/ String[] split(String text);
  public /*@ pure @*/ String[] split(String text, int number);
  public /*@ pure @*/ char[] toCharArray();
  public /*@ pure @*/ byte[] getBytes();
  public /*@ pure @*/ byte[] getBytes(String text);
  public /*@ pure @*/ byte[] getBytes(Charset charset);
  public void getChars(int number1, int number2, char[] values, int number3);
  public /*@ pure @*/ Stream<String> lines();
  public static /*@ pure @*/ String valueOf(/*@ readonly @*/ Object object);
  public static /*@ pure @*/ String valueOf(/*@ readonly @*/ char[] values);
  public static /*@ pure @*/ String valueOf(boolean flag);
  public static /*@ pure @*/ String valueOf(char character);
  public static /*@ pure @*/ String valueOf(int number);
  public static /*@ pure @*/ String valueOf(long number);
  public static /*@ pure @*/ String valueOf(float number);
  public static /*@ pure @*/ String valueOf(double number);
  public static /*@ pure @*/ String valueOf(/*@ readonly @*/ char[] values, int number1, int number2);
  public static /*@ pure @*/ String format(String text, /*@ readonly readonly @*/ Object... values);
  public static /*@ pure @*/ String format(Locale locale, String text, /*@ readonly readonly @*/ Object... values);
  public static /*@ pure @*/ String join(
      /*@ readonly @*/ CharSequence text, /*@ readonly readonly @*/ CharSequence... values);
  public static /*@ pure @*/ String join(
      /*@ readonly @*/ CharSequence text, /*@ readonly @*/ Iterable<? extends CharSequence> iterable);
}

public final class StringBuilder implements Serializable, Appendable, CharSequence {
  public /*@ pure @*/ StringBuilder() {}
  public /*@ pure @*/ StringBuilder(int number) {}
  public /*@ pure @*/ StringBuilder(String text) {}
  public /*@ pure @*/ StringBuilder(/*@ readonly @*/ CharSequence text) {}
  public StringBuilder append(/*@ readonly @*/ Object object);
  public StringBuilder append(String text);
  public StringBuilder append(/*@ readonly @*/ CharSequence text);
  public StringBuilder append(/*@ readonly @*/ char[] values);
  public StringBuilder append(boolean flag);
  public StringBuilder append(char character);
  public StringBuilder append(int number);
  public StringBuilder append(long number);
  public StringBuilder append(float number);
  public StringBuilder append(double number);
  public StringBuilder append(/*@ readonly @*/ CharSequence text, int number1, int number2);
  public StringBuilder append(/*@ readonly @*/ char[] values, int number1, int number2);
  public StringBuilder insert(int number, /*@ readonly @*/ Object object);
  public StringBuilder insert(int number, String text);
  public StringBuilder insert(int number, char character);
  public StringBuilder insert(int number1, int number2);
  public StringBuilder delete(int number1, int number2);
  public StringBuilder deleteCharAt(int number);
  public StringBuilder replace(int number1, int number2, String text);
  public StringBuilder reverse();
  public void setCharAt(int number, char character);
  public void setLength(int number);
  public /*@ pure @*/ int length();
  public /*@ pure @*/ char charAt(int number);
  public /*@ pure @*/ int indexOf(String text);
  public /*@ pure @*/ int lastIndexOf(String text);
  public /*@ pure @*/ String substring(int number);
  public /*@ pure @*/ String substring(int number1, int number2);
  public /*@ pure @*/ CharSequence subSequence(int number1, int number2);
  public /*@ pure @*/ String toString();
}

public final class StringBuffer implements Serializable, Appendable, CharSequence {
  public /*@ pure @*/ StringBuffer() {}
  public /*@ pure @*/ StringBuffer(int number) {}
  public /*@ pure @*/ StringBuffer(String text) {}
  public /*@ pure @*/ StringBuffer(/*@ readonly @*/ CharSequence text) {}
  public StringBuffer append(/*@ readonly @*/ Object object);
  public StringBuffer append(String text);
  public StringBuffer append(/*@ readonly @*/ CharSequence text);
  public StringBuffer append(/*@ readonly @*/ char[] values);
  public StringBuffer append(boolean flag);
  public StringBuffer append(char character);
  public StringBuffer append(int number);
  public StringBuffer append(long number);
  public StringBuffer append(float number);
  public StringBuffer append(double number);
  public StringBuffer append(/*@ readonly @*/ CharSequence text, int number1, int number2);
  public StringBuffer append(/*@ readonly @*/ char[] values, int number1, int number2);
  public StringBuffer insert(int number, /*@ readonly @*/ Object object);
  public StringBuffer insert(int number, String text);
  public StringBuffer insert(int number, char character);
  public StringBuffer insert(int number1, int number2);
  public StringBuffer delete(int number1, int number2);
  public StringBuffer deleteCharAt(int number);
  public StringBuffer replace(int number1, int number2, String text);
  public StringBuffer reverse();
  public void setCharAt(int number, char character);
  public void setLength(int number);
  public /*@ pure @*/ int length();
  public /*@ pure @*/ char charAt(int number);
  public /*@ pure @*/ int indexOf(String text);
  public /*@ pure @*/ int lastIndexOf(String text);
  public /*@ pure @*/ String substring(int number);
  public /*@ pure @*/ String substring(int number1, int number2);
  public /*@ pure @*/ CharSequence subSequence(int number1, int number2);
  public /*@ pure @*/ String toString();
}
