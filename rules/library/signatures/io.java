// Signatures only. See README.md in this folder.
package java.io;

import java.nio.charset.Charset;
import java.util.stream.Stream;

public interface Serializable {}

public interface Closeable extends AutoCloseable {
  void close();
}

public interface Flushable {
  void flush();
}

public class IOException extends Exception {
  public /*@ pure @*/ IOException() {}
  public /*@ pure @*/ IOException(String text) {}
  public /*@ pure @*/ IOException(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ IOException(String text, /*@ readonly @*/ Throwable cause) {}
}

public class UncheckedIOException extends RuntimeException {
  public /*@ pure @*/ UncheckedIOException(/*@ readonly @*/ IOException cause) {}
  public /*@ pure @*/ UncheckedIOException(String text, /*@ readonly @*/ IOException cause) {}
}

public abstract class InputStream implements Closeable {
  public abstract int read();
  public int read(byte[] values);
  public int read(byte[] values, int number1, int number2);
  public byte[] readAllBytes();
  public byte[] readNBytes(int number);
  public long transferTo(OutputStream stream);
  public long skip(long number);
  public int available();
  public void close();
}

public abstract class OutputStream implements Closeable, Flushable {
  public abstract void write(int number);
  public void write(/*@ readonly @*/ byte[] values);
  public void write(/*@ readonly @*/ byte[] values, int number1, int number2);
  public void flush();
  public void close();
}

public class ByteArrayInputStream extends InputStream {
  public /*@ pure @*/ ByteArrayInputStream(/*@ readonly @*/ byte[] values) {}
  public /*@ pure @*/ ByteArrayInputStream(/*@ readonly @*/ byte[] values, int number1, int number2) {}
}

public class ByteArrayOutputStream extends OutputStream {
  public /*@ pure @*/ ByteArrayOutputStream() {}
  public /*@ pure @*/ ByteArrayOutputStream(int number) {}
  public /*@ pure @*/ int size();
  public /*@ pure @*/ byte[] toByteArray();
  public /*@ pure @*/ String toString(Charset charset);
  public void writeTo(OutputStream stream);
  public void reset();
}

public class PrintStream extends OutputStream implements Appendable {
  public /*@ pure @*/ PrintStream(OutputStream stream) {}
  public void println();
  public void print(/*@ readonly @*/ Object object);
  public void print(String text);
  public void print(/*@ readonly @*/ char[] values);
  public void print(boolean flag);
  public void print(char character);
  public void print(int number);
  public void print(long number);
  public void print(double number);
  public void println(/*@ readonly @*/ Object object);
  public void println(String text);
  public void println(/*@ readonly @*/ char[] values);
  public void println(boolean flag);
  public void println(char character);
  public void println(int number);
  public void println(long number);
  public void println(double number);
  public PrintStream printf(String text, /*@ readonly readonly @*/ Object... values);
  public PrintStream format(String text, /*@ readonly readonly @*/ Object... values);
}

public abstract class Reader implements Closeable {
  public int read();
  public int read(char[] values);
  public abstract int read(char[] values, int number1, int number2);
}

public class BufferedReader extends Reader {
  public /*@ pure @*/ BufferedReader(Reader reader) {}
  public String readLine();
  public Stream<String> lines();
}

public class InputStreamReader extends Reader {
  public /*@ pure @*/ InputStreamReader(InputStream stream) {}
  public /*@ pure @*/ InputStreamReader(InputStream stream, Charset charset) {}
  public /*@ pure @*/ InputStreamReader(InputStream stream, String text) {}
}

public class StringReader extends Reader {
  public /*@ pure @*/ StringReader(String text) {}
}

public abstract class Writer implements Appendable, Closeable, Flushable {
  public void write(int number);
  public void write(String text);
  public void write(/*@ readonly @*/ char[] values);
  public void write(String text, int number1, int number2);
  public abstract void write(/*@ readonly @*/ char[] values, int number1, int number2);
  public Writer append(/*@ readonly @*/ CharSequence text);
  public Writer append(char character);
}

public class BufferedWriter extends Writer {
  public /*@ pure @*/ BufferedWriter(Writer writer) {}
  public void newLine();
}

public class StringWriter extends Writer {
  public /*@ pure @*/ StringWriter() {}
  public /*@ pure @*/ StringBuffer getBuffer();
}

public class PrintWriter extends Writer {
  public /*@ pure @*/ PrintWriter(Writer writer) {}
  public /*@ pure @*/ PrintWriter(OutputStream stream) {}
  public PrintWriter(String text) {}
  public PrintWriter(File file) {}
  public void println();
  public void print(/*@ readonly @*/ Object object);
  public void print(String text);
  public void print(/*@ readonly @*/ char[] values);
  public void print(boolean flag);
  public void print(char character);
  public void print(int number);
  public void print(long number);
  public void print(double number);
  public void println(/*@ readonly @*/ Object object);
  public void println(String text);
  public void println(/*@ readonly @*/ char[] values);
  public void println(boolean flag);
  public void println(char character);
  public void println(int number);
  public void println(long number);
  public void println(double number);
  public PrintWriter printf(String text, /*@ readonly readonly @*/ Object... values);
  public PrintWriter format(String text, /*@ readonly readonly @*/ Object... values);
}

public class ObjectInputStream extends InputStream {
  public ObjectInputStream(InputStream stream) {}
  public Object readObject();
  public int readInt();
  public void defaultReadObject();
}

public class ObjectOutputStream extends OutputStream {
  public ObjectOutputStream(OutputStream stream) {}
  public void writeObject(/*@ readonly @*/ Object object);
  public void writeInt(int number);
  public void defaultWriteObject();
}

public class File implements Comparable<File>, Serializable {
  public /*@ pure @*/ File(String text) {}
  public /*@ pure @*/ File(File file, String text) {}
  public /*@ pure @*/ File(String text1, String text2) {}
  public /*@ pure @*/ String getName();
  public /*@ pure @*/ String getPath();
  public /*@ pure @*/ String getAbsolutePath();
  public /*@ pure @*/ File getParentFile();
  public /*@ pure @*/ java.nio.file.Path toPath();
  public /*@ pure @*/ int compareTo(File file);
  public boolean exists();
  public boolean isFile();
  public boolean isDirectory();
  public boolean delete();
  public boolean mkdirs();
  public File[] listFiles();
}
