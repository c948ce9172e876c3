// Signatures only. See README.md in this folder.
package java.util.concurrent.locks;

public interface Lock {
  void lock();
  void lockInterruptibly();
  void unlock();
  boolean tryLock();
  Condition newCondition();
}

public interface Condition {
  void await();
  void signal();
  void signalAll();
}

public class ReentrantLock implements Lock, java.io.Serializable {
  public /*@ pure @*/ ReentrantLock() {}
  public /*@ pure @*/ ReentrantLock(boolean flag) {}
  public /*@ pure @*/ boolean isLocked();
  public /*@ pure @*/ boolean isHeldByCurrentThread();
}
