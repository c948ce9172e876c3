package player;

import java.util.ArrayList;
import java.util.List;

/** Plain Java: ownlint infers that both fields are representation, and that one of them leaks. */
public class Speaker {
  private final List<String> history = new ArrayList<>();
  private final int[] levels = new int[8];

  public void play(String title) {
    history.add(title);
  }

  public List<String> history() {
    return List.copyOf(history);
  }

  public void setLevel(int band, int level) {
    levels[band] = Math.max(0, Math.min(level, 10));
  }

  /** A caller can write any level into this array, past the limits of `setLevel`. */
  public int[] levels() {
    return levels;
  }
}
