package player;

/** Plays its own queue of songs through a speaker that it shares with others. */
public class Player {
  private final /*@ rep @*/ Playlist queue = new /*@ rep @*/ Playlist();
  private final /*@ peer @*/ Speaker speaker;

  public Player(/*@ peer @*/ Speaker speaker) {
    this.speaker = speaker;
  }

  public void enqueue(/*@ readonly @*/ Song song) {
    queue.append(song);
  }

  public void playNext() {
    /*@ readonly @*/ Song song = queue.takeFirst();
    if (song != null) speaker.play(song.title());
  }
}
