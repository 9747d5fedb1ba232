package dev.keel.api;

/** A published service or contribution. Any thread may change it; changes apply between frames. */
public interface Publication extends Registration {
  /** Moves it among the others of its type. The highest rank comes first. */
  void setRank(int rank);
}
