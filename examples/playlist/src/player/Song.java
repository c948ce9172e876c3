package player;

public class Song {
  private String title;

  public Song(String title) {
    this.title = title;
  }

  public /*@ pure @*/ String title() {
    return title;
  }

  public void rename(String title) {
    this.title = title;
  }
}
