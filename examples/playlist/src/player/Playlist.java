package player;

/** A queue of songs. It owns its entries, but not the songs in them. */
public class Playlist {
  private /*@ rep nullable @*/ Entry first;
  private /*@ rep nullable @*/ Entry last;

  public void append(/*@ readonly @*/ Song song) {
    /*@ rep @*/ Entry entry = new /*@ rep @*/ Entry(song);
    if (last == null) first = entry;
    else last.next = entry;
    last = entry;
  }

  public /*@ readonly nullable @*/ Song takeFirst() {
    if (first == null) return null;
    /*@ readonly @*/ Song song = first.song;
    first = first.next;
    if (first == null) last = null;
    return song;
  }
}
