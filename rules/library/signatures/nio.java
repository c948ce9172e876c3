// Signatures only. See README.md in this folder.
package java.nio;

public abstract class Buffer {
  public /*@ pure @*/ int capacity();
  public /*@ pure @*/ int position();
  public /*@ pure @*/ int limit();
  public /*@ pure @*/ int remaining();
  public /*@ pure @*/ boolean hasRemaining();
  public /*@ pure @*/ boolean isReadOnly();
  public /*@ pure @*/ boolean hasArray();
  public Buffer position(int number);
  public Buffer limit(int number);
  public Buffer clear();
  public Buffer flip();
  public Buffer rewind();
}

public abstract class ByteBuffer extends Buffer implements Comparable<ByteBuffer> {
  public static /*@ pure @*/ ByteBuffer allocate(int number);
  public static /*@ pure @*/ ByteBuffer allocateDirect(int number);
  public static /*@ pure @*/ ByteBuffer wrap(byte[] values);
  public static /*@ pure @*/ ByteBuffer wrap(byte[] values, int number1, int number2);
  public /*@ pure @*/ byte[] array();
  public /*@ pure @*/ ByteBuffer duplicate();
  public /*@ pure @*/ ByteBuffer slice();
  public /*@ pure @*/ ByteBuffer asReadOnlyBuffer();
  public /*@ pure @*/ byte get(int number);
  public /*@ pure @*/ int getInt(int number);
  public /*@ pure @*/ long getLong(int number);
  public /*@ pure @*/ int compareTo(/*@ readonly @*/ ByteBuffer buffer);
  public byte get();
  public int getInt();
  public long getLong();
  public ByteBuffer get(byte[] values);
  public ByteBuffer get(byte[] values, int number1, int number2);
  public ByteBuffer put(byte number);
  public ByteBuffer put(/*@ readonly @*/ byte[] values);
  public ByteBuffer put(ByteBuffer buffer);
  public ByteBuffer put(int number1, byte number2);
  public ByteBuffer put(/*@ readonly @*/ byte[] values, int number1, int number2);
  public ByteBuffer putInt(int number);
  public ByteBuffer putLong(long number);
  public ByteBuffer position(int number);
  public ByteBuffer limit(int number);
  public ByteBuffer clear();
  public ByteBuffer flip();
  public ByteBuffer rewind();
  public ByteBuffer compact();
}

public abstract class CharBuffer extends Buffer implements Appendable, CharSequence {
  public static /*@ pure @*/ CharBuffer allocate(int number);
  public static /*@ pure @*/ CharBuffer wrap(char[] values);
  public /*@ pure @*/ char[] array();
  public /*@ pure @*/ CharBuffer duplicate();
  public /*@ pure @*/ CharBuffer slice();
  public /*@ pure @*/ CharBuffer asReadOnlyBuffer();
  public /*@ pure @*/ char get(int number);
  public char get();
  public CharBuffer put(char character);
  public CharBuffer put(String text);
  public CharBuffer put(/*@ readonly @*/ char[] values);
  public CharBuffer clear();
  public CharBuffer flip();
  public CharBuffer rewind();
}
