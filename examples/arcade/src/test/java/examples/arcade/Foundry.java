package examples.arcade;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2i;

/** Casts the {@link Lettering} as a TrueType font, whose small letters are its capitals. */
final class Foundry {
  // In font units, of which an em has 1,000.
  private static final int CELL = 108;
  private static final int RADIUS = 48;
  private static final int CORNERS = 16;

  private Foundry() {}

  static byte[] cast() {
    TrueTypeFile file = new TrueTypeFile("Keel Neon", 950, 250);
    file.add("", 6 * CELL, outline(new Neon("0,0 4,0 4,6 0,6 0,0", CELL)));
    file.add(" ", 4 * CELL, List.of());
    Lettering.DRAWINGS.forEach(
        (letter, drawing) -> {
          Neon neon = new Neon(drawing, CELL);
          // Letters and digits have one width, so a score does not jitter as it counts.
          int width = Character.isLetterOrDigit(letter) ? 4 * CELL : widthOf(neon);
          file.add("" + letter + Character.toLowerCase(letter), width + 2 * CELL, outline(neon));
        });
    return file.toBytes();
  }

  private static int widthOf(Neon neon) {
    return neon.strokes.stream()
        .flatMap(Arrays::stream)
        .mapToInt(point -> Math.round(point.x))
        .max()
        .orElseThrow();
  }

  /** The edge of all its tubes together, with y upwards from the baseline. */
  private static List<List<Vector2i>> outline(Neon neon) {
    Area area = new Area();
    for (Vector2f[] stroke : neon.strokes) {
      for (int i = 1; i < stroke.length; i++) {
        area.add(new Area(tube(stroke[i - 1], stroke[i])));
      }
    }
    List<List<Vector2i>> contours = new ArrayList<>();
    float[] at = new float[6];
    for (PathIterator path = area.getPathIterator(null); !path.isDone(); path.next()) {
      int step = path.currentSegment(at);
      if (step == PathIterator.SEG_MOVETO) {
        contours.add(new ArrayList<>());
      }
      List<Vector2i> contour = contours.get(contours.size() - 1);
      Vector2i point = new Vector2i(Math.round(at[0]), Math.round(at[1]));
      if (step != PathIterator.SEG_CLOSE && !contour.contains(point)) {
        contour.add(point);
      }
    }
    contours.removeIf(contour -> contour.size() < 3);
    return contours;
  }

  /** Each corner of a round pen, at whichever end of the stroke it faces. */
  private static Path2D tube(Vector2f from, Vector2f to) {
    double heading = StrictMath.atan2(from.y - to.y, to.x - from.x);
    Path2D tube = new Path2D.Double();
    for (int i = 0; i < CORNERS + 2; i++) {
      boolean ahead = i <= CORNERS / 2;
      Vector2f end = ahead ? to : from;
      double angle = heading - Math.PI / 2 + 2 * Math.PI * (ahead ? i : i - 1) / CORNERS;
      double x = Math.rint(CELL + end.x + RADIUS * StrictMath.cos(angle));
      double y = Math.rint(6 * CELL + RADIUS - end.y + RADIUS * StrictMath.sin(angle));
      if (i == 0) {
        tube.moveTo(x, y);
      } else {
        tube.lineTo(x, y);
      }
    }
    return tube;
  }
}
