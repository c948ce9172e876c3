// Signatures only. See README.md in this folder.
package java.nio.file;

import java.io.*;
import java.util.List;
import java.util.stream.Stream;

public interface Path extends Comparable<Path>, Iterable<Path> {
  static /*@ pure @*/ Path of(String text, /*@ readonly @*/ String... values);
  /*@ pure @*/ Path resolve(String text);
  /*@ pure @*/ Path resolve(Path path);
  /*@ pure @*/ Path relativize(Path path);
  /*@ pure @*/ Path getParent();
  /*@ pure @*/ Path getFileName();
  /*@ pure @*/ Path normalize();
  /*@ pure @*/ Path toAbsolutePath();
  /*@ pure @*/ File toFile();
}

public final class Paths {
  public static /*@ pure @*/ Path get(String text, /*@ readonly @*/ String... values);
}

public interface OpenOption {}

public final class Files {
  public static byte[] readAllBytes(Path path);
  public static String readString(Path path);
  public static List<String> readAllLines(Path path);
  public static Stream<String> lines(Path path);
  public static Stream<Path> list(Path path);
  public static Path write(Path path, /*@ readonly @*/ byte[] values1, /*@ readonly readonly @*/ OpenOption... values2);
  public static Path write(
      Path path,
      /*@ readonly @*/ Iterable<? extends CharSequence> iterable,
      /*@ readonly readonly @*/ OpenOption... values);
  public static Path writeString(
      Path path, /*@ readonly @*/ CharSequence text, /*@ readonly readonly @*/ OpenOption... values);
  public static InputStream newInputStream(Path path, /*@ readonly readonly @*/ OpenOption... values);
  public static OutputStream newOutputStream(Path path, /*@ readonly readonly @*/ OpenOption... values);
  public static BufferedReader newBufferedReader(Path path);
  public static void delete(Path path);
}
