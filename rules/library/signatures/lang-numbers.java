// Signatures only. See README.md in this folder.
package java.lang;

import java.io.Serializable;

public abstract class Number implements Serializable {
  public /*@ pure @*/ byte byteValue();
  public /*@ pure @*/ short shortValue();
  public abstract /*@ pure @*/ int intValue();
  public abstract /*@ pure @*/ long longValue();
  public abstract /*@ pure @*/ float floatValue();
  public abstract /*@ pure @*/ double doubleValue();
}

public final class Boolean implements Serializable, Comparable<Boolean> {
  public static final Boolean TRUE;
  public static final Boolean FALSE;
  public /*@ pure @*/ boolean booleanValue();
  public /*@ pure @*/ int compareTo(Boolean other);
  public static /*@ pure @*/ Boolean valueOf(boolean flag);
  public static /*@ pure @*/ Boolean valueOf(String text);
  public static /*@ pure @*/ boolean parseBoolean(String text);
  public static /*@ pure @*/ int compare(boolean flag1, boolean flag2);
  public static /*@ pure @*/ int hashCode(boolean flag);
  public static /*@ pure @*/ String toString(boolean flag);
}

public final class Character implements Serializable, Comparable<Character> {
  public static final char MIN_VALUE = '\0';
  public static final char MAX_VALUE = 0xffff;
  public /*@ pure @*/ char charValue();
  public /*@ pure @*/ int compareTo(Character character);
  public static /*@ pure @*/ Character valueOf(char character);
  public static /*@ pure @*/ boolean isDigit(char character);
  public static /*@ pure @*/ boolean isDigit(int number);
  public static /*@ pure @*/ boolean isLetter(char character);
  public static /*@ pure @*/ boolean isLetter(int number);
  public static /*@ pure @*/ boolean isLetterOrDigit(char character);
  public static /*@ pure @*/ boolean isLetterOrDigit(int number);
  public static /*@ pure @*/ boolean isWhitespace(char character);
  public static /*@ pure @*/ boolean isWhitespace(int number);
  public static /*@ pure @*/ boolean isUpperCase(char character);
  public static /*@ pure @*/ boolean isUpperCase(int number);
  public static /*@ pure @*/ boolean isLowerCase(char character);
  public static /*@ pure @*/ boolean isLowerCase(int number);
  public static /*@ pure @*/ char toUpperCase(char character);
  public static /*@ pure @*/ char toLowerCase(char character);
  public static /*@ pure @*/ int toUpperCase(int number);
  public static /*@ pure @*/ int toLowerCase(int number);
  public static /*@ pure @*/ int digit(char character, int number);
  public static /*@ pure @*/ int getNumericValue(char character);
  public static /*@ pure @*/ int compare(char character1, char character2);
  public static /*@ pure @*/ String toString(char character);
}

public final class Byte extends Number implements Comparable<Byte> {
  public static final byte MIN_VALUE = -128;
  public static final byte MAX_VALUE = 127;
  public /*@ pure @*/ int compareTo(Byte other);
  public static /*@ pure @*/ Byte valueOf(byte number);
  public static /*@ pure @*/ byte parseByte(String text);
  public static /*@ pure @*/ int toUnsignedInt(byte number);
}

public final class Short extends Number implements Comparable<Short> {
  public static final short MIN_VALUE = -32768;
  public static final short MAX_VALUE = 32767;
  public /*@ pure @*/ int compareTo(Short other);
  public static /*@ pure @*/ Short valueOf(short number);
  public static /*@ pure @*/ short parseShort(String text);
}

public final class Integer extends Number implements Comparable<Integer> {
  public static final int MIN_VALUE = 0x80000000;
  public static final int MAX_VALUE = 0x7fffffff;
  public static final int SIZE = 32;
  public static final int BYTES = 4;
  public /*@ pure @*/ Integer(int number) {}
  public /*@ pure @*/ int compareTo(Integer integer);
  public static /*@ pure @*/ Integer valueOf(int number);
  public static /*@ pure @*/ Integer valueOf(String text);
  public static /*@ pure @*/ int parseInt(String text);
  public static /*@ pure @*/ int parseInt(String text, int number);
  public static /*@ pure @*/ int compare(int number1, int number2);
  public static /*@ pure @*/ int max(int number1, int number2);
  public static /*@ pure @*/ int min(int number1, int number2);
  public static /*@ pure @*/ int sum(int number1, int number2);
  public static /*@ pure @*/ int rotateLeft(int number1, int number2);
  public static /*@ pure @*/ int rotateRight(int number1, int number2);
  public static /*@ pure @*/ int hashCode(int number);
  public static /*@ pure @*/ int signum(int number);
  public static /*@ pure @*/ int bitCount(int number);
  public static /*@ pure @*/ int highestOneBit(int number);
  public static /*@ pure @*/ int numberOfLeadingZeros(int number);
  public static /*@ pure @*/ int numberOfTrailingZeros(int number);
  public static /*@ pure @*/ String toString(int number);
  public static /*@ pure @*/ String toHexString(int number);
  public static /*@ pure @*/ String toBinaryString(int number);
  public static /*@ pure @*/ String toString(int number1, int number2);
}

public final class Long extends Number implements Comparable<Long> {
  public static final long MIN_VALUE = 0x8000000000000000L;
  public static final long MAX_VALUE = 0x7fffffffffffffffL;
  public static final int SIZE = 64;
  public static final int BYTES = 8;
  public /*@ pure @*/ Long(long number) {}
  public /*@ pure @*/ int compareTo(Long other);
  public static /*@ pure @*/ Long valueOf(long number);
  public static /*@ pure @*/ Long valueOf(String text);
  public static /*@ pure @*/ long parseLong(String text);
  public static /*@ pure @*/ int compare(long number1, long number2);
  public static /*@ pure @*/ long max(long number1, long number2);
  public static /*@ pure @*/ long min(long number1, long number2);
  public static /*@ pure @*/ long sum(long number1, long number2);
  public static /*@ pure @*/ int hashCode(long number);
  public static /*@ pure @*/ int signum(long number);
  public static /*@ pure @*/ int bitCount(long number);
  public static /*@ pure @*/ int numberOfLeadingZeros(long number);
  public static /*@ pure @*/ int numberOfTrailingZeros(long number);
  public static /*@ pure @*/ String toString(long number);
  public static /*@ pure @*/ String toHexString(long number);
  public static /*@ pure @*/ String toBinaryString(long number);
}

public final class Float extends Number implements Comparable<Float> {
  public /*@ pure @*/ int compareTo(Float other);
  public static /*@ pure @*/ Float valueOf(float number);
  public static /*@ pure @*/ float parseFloat(String text);
  public static /*@ pure @*/ int compare(float number1, float number2);
  public static /*@ pure @*/ boolean isNaN(float number);
  public static /*@ pure @*/ int hashCode(float number);
  public static /*@ pure @*/ int floatToIntBits(float number);
  public static /*@ pure @*/ String toString(float number);
}

public final class Double extends Number implements Comparable<Double> {
  public static final double MAX_VALUE = 1.7976931348623157e308;
  public static final double MIN_VALUE = 4.9e-324;
  public static final double POSITIVE_INFINITY = 1.0 / 0.0;
  public static final double NEGATIVE_INFINITY = -1.0 / 0.0;
  public static final double NaN = 0.0 / 0.0;
  public /*@ pure @*/ int compareTo(Double other);
  public static /*@ pure @*/ Double valueOf(double number);
  public static /*@ pure @*/ Double valueOf(String text);
  public static /*@ pure @*/ double parseDouble(String text);
  public static /*@ pure @*/ int compare(double number1, double number2);
  public static /*@ pure @*/ boolean isNaN(double number);
  public static /*@ pure @*/ boolean isInfinite(double number);
  public static /*@ pure @*/ boolean isFinite(double number);
  public static /*@ pure @*/ int hashCode(double number);
  public static /*@ pure @*/ long doubleToLongBits(double number);
  public static /*@ pure @*/ String toString(double number);
}

public final class Math {
  public static final double PI = 3.141592653589793;
  public static final double E = 2.718281828459045;
  public static /*@ pure @*/ int abs(int number);
  public static /*@ pure @*/ int negateExact(int number);
  public static /*@ pure @*/ long abs(long number);
  public static /*@ pure @*/ float abs(float number);
  public static /*@ pure @*/ int max(int number1, int number2);
  public static /*@ pure @*/ int min(int number1, int number2);
  public static /*@ pure @*/ int floorDiv(int number1, int number2);
  public static /*@ pure @*/ int floorMod(int number1, int number2);
  public static /*@ pure @*/ int addExact(int number1, int number2);
  public static /*@ pure @*/ int subtractExact(int number1, int number2);
  public static /*@ pure @*/ int multiplyExact(int number1, int number2);
  public static /*@ pure @*/ long max(long number1, long number2);
  public static /*@ pure @*/ long min(long number1, long number2);
  public static /*@ pure @*/ long floorDiv(long number1, long number2);
  public static /*@ pure @*/ long floorMod(long number1, long number2);
  public static /*@ pure @*/ long addExact(long number1, long number2);
  public static /*@ pure @*/ long subtractExact(long number1, long number2);
  public static /*@ pure @*/ long multiplyExact(long number1, long number2);
  public static /*@ pure @*/ float max(float number1, float number2);
  public static /*@ pure @*/ float min(float number1, float number2);
  public static /*@ pure @*/ double max(double number1, double number2);
  public static /*@ pure @*/ double min(double number1, double number2);
  public static /*@ pure @*/ double pow(double number1, double number2);
  public static /*@ pure @*/ double hypot(double number1, double number2);
  public static /*@ pure @*/ double atan2(double number1, double number2);
  public static /*@ pure @*/ double abs(double number);
  public static /*@ pure @*/ double sqrt(double number);
  public static /*@ pure @*/ double cbrt(double number);
  public static /*@ pure @*/ double exp(double number);
  public static /*@ pure @*/ double log(double number);
  public static /*@ pure @*/ double log10(double number);
  public static /*@ pure @*/ double sin(double number);
  public static /*@ pure @*/ double cos(double number);
  public static /*@ pure @*/ double tan(double number);
  public static /*@ pure @*/ double floor(double number);
  public static /*@ pure @*/ double ceil(double number);
  public static /*@ pure @*/ double signum(double number);
  public static /*@ pure @*/ int round(float number);
  public static /*@ pure @*/ long round(double number);
  public static /*@ pure @*/ int toIntExact(long number);
  public static double random();
}
