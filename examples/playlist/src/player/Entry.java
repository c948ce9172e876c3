package player;

class Entry {
  final /*@ readonly @*/ Song song;
  /*@ peer nullable @*/ Entry next;

  Entry(/*@ readonly @*/ Song song) {
    this.song = song;
  }
}
