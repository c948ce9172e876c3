// Signatures only. See README.md in this folder.
package java.nio.charset;

public abstract class Charset implements Comparable<Charset> {
  public static /*@ pure @*/ Charset forName(String text);
  public static /*@ pure @*/ Charset defaultCharset();
  public /*@ pure @*/ String name();
}

public final class StandardCharsets {
  public static final Charset US_ASCII;
  public static final Charset ISO_8859_1;
  public static final Charset UTF_8;
  public static final Charset UTF_16;
}
