// Signatures only. See README.md in this folder.
package java.lang;

import java.io.*;

public class Throwable implements Serializable {
  public /*@ pure @*/ Throwable() {}
  public /*@ pure @*/ Throwable(String text) {}
  public /*@ pure @*/ Throwable(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ Throwable(String text, /*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ String getMessage();
  public /*@ pure @*/ Throwable getCause();
  public Throwable initCause(/*@ readonly @*/ Throwable cause);
  public final void addSuppressed(/*@ readonly @*/ Throwable cause);
  public void printStackTrace();
}

public class Exception extends Throwable {
  public /*@ pure @*/ Exception() {}
  public /*@ pure @*/ Exception(String text) {}
  public /*@ pure @*/ Exception(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ Exception(String text, /*@ readonly @*/ Throwable cause) {}
}

public class Error extends Throwable {
  public /*@ pure @*/ Error() {}
  public /*@ pure @*/ Error(String text) {}
  public /*@ pure @*/ Error(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ Error(String text, /*@ readonly @*/ Throwable cause) {}
}

public class RuntimeException extends Exception {
  public /*@ pure @*/ RuntimeException() {}
  public /*@ pure @*/ RuntimeException(String text) {}
  public /*@ pure @*/ RuntimeException(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ RuntimeException(String text, /*@ readonly @*/ Throwable cause) {}
}

public class IllegalArgumentException extends RuntimeException {
  public /*@ pure @*/ IllegalArgumentException() {}
  public /*@ pure @*/ IllegalArgumentException(String text) {}
  public /*@ pure @*/ IllegalArgumentException(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ IllegalArgumentException(String text, /*@ readonly @*/ Throwable cause) {}
}

public class IllegalStateException extends RuntimeException {
  public /*@ pure @*/ IllegalStateException() {}
  public /*@ pure @*/ IllegalStateException(String text) {}
  public /*@ pure @*/ IllegalStateException(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ IllegalStateException(String text, /*@ readonly @*/ Throwable cause) {}
}

public class UnsupportedOperationException extends RuntimeException {
  public /*@ pure @*/ UnsupportedOperationException() {}
  public /*@ pure @*/ UnsupportedOperationException(String text) {}
  public /*@ pure @*/ UnsupportedOperationException(/*@ readonly @*/ Throwable cause) {}
  public /*@ pure @*/ UnsupportedOperationException(String text, /*@ readonly @*/ Throwable cause) {}
}

public class ArithmeticException extends RuntimeException {
  public /*@ pure @*/ ArithmeticException() {}
  public /*@ pure @*/ ArithmeticException(String text) {}
}

public class ArrayStoreException extends RuntimeException {
  public /*@ pure @*/ ArrayStoreException() {}
  public /*@ pure @*/ ArrayStoreException(String text) {}
}

public class ClassCastException extends RuntimeException {
  public /*@ pure @*/ ClassCastException() {}
  public /*@ pure @*/ ClassCastException(String text) {}
}

public class IndexOutOfBoundsException extends RuntimeException {
  public /*@ pure @*/ IndexOutOfBoundsException() {}
  public /*@ pure @*/ IndexOutOfBoundsException(String text) {}
}

public class NegativeArraySizeException extends RuntimeException {
  public /*@ pure @*/ NegativeArraySizeException() {}
  public /*@ pure @*/ NegativeArraySizeException(String text) {}
}

public class NullPointerException extends RuntimeException {
  public /*@ pure @*/ NullPointerException() {}
  public /*@ pure @*/ NullPointerException(String text) {}
}

public class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  public /*@ pure @*/ ArrayIndexOutOfBoundsException() {}
  public /*@ pure @*/ ArrayIndexOutOfBoundsException(int number) {}
  public /*@ pure @*/ ArrayIndexOutOfBoundsException(String text) {}
}

public class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  public /*@ pure @*/ StringIndexOutOfBoundsException() {}
  public /*@ pure @*/ StringIndexOutOfBoundsException(int number) {}
  public /*@ pure @*/ StringIndexOutOfBoundsException(String text) {}
}

public class NumberFormatException extends IllegalArgumentException {
  public /*@ pure @*/ NumberFormatException() {}
  public /*@ pure @*/ NumberFormatException(String text) {}
}

public class CloneNotSupportedException extends Exception {
  public /*@ pure @*/ CloneNotSupportedException() {}
  public /*@ pure @*/ CloneNotSupportedException(String text) {}
}

public class InterruptedException extends Exception {
  public /*@ pure @*/ InterruptedException() {}
  public /*@ pure @*/ InterruptedException(String text) {}
}

public class AssertionError extends Error {
  public /*@ pure @*/ AssertionError() {}
  public /*@ pure @*/ AssertionError(/*@ readonly @*/ Object object) {}
  public /*@ pure @*/ AssertionError(String text, /*@ readonly @*/ Throwable cause) {}
}
