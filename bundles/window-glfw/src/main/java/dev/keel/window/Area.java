package dev.keel.window;

/** A rectangle on the desktop, in GLFW's screen coordinates. */
record Area(int x, int y, int width, int height) {
  /** The size of the part that both cover. */
  long overlap(Area other) {
    int across = Math.min(x + width, other.x + other.width) - Math.max(x, other.x);
    int down = Math.min(y + height, other.y + other.height) - Math.max(y, other.y);
    return (long) Math.max(0, across) * Math.max(0, down);
  }

  /** This size in the middle of {@code room}, or with its top left corner in it if it is larger. */
  Area centredIn(Area room) {
    return new Area(
        room.x + Math.max(0, (room.width - width) / 2),
        room.y + Math.max(0, (room.height - height) / 2),
        width,
        height);
  }

  Area movedTo(Area other) {
    return new Area(other.x, other.y, width, height);
  }

  /** The factor by which this size would just fit into {@code room}. */
  double fitInto(Area room) {
    return Math.min((double) room.width / width, (double) room.height / height);
  }
}
