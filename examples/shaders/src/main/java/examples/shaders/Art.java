package examples.shaders;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Mesh;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Texture;
import dev.keel.api.draw.Triangles;
import java.util.List;

/** What the shaders are shown on. */
final class Art {
  private static final List<String> GHOST =
      List.of(
          ".....######.....",
          "...##oooooo##...",
          "..#ooOOoooooo#..",
          ".#ooOOooooooo+#.",
          ".#oOooooooooo+#.",
          "#ooo##oooo##oo+#",
          "#ooo#Ooooo#Ooo+#",
          "#ooo##oooo##oo+#",
          "#oppoooooooopp+#",
          "#ooooo#oo#oooo+#",
          "#oooooo##ooooo+#",
          "#ooooooooooooo+#",
          "#oooooooooooo++#",
          "#+oo++ooo++o+++#",
          "#++#.#++++#.#++#",
          ".##...####...##.");

  /** Room for an outline. */
  private static final int MARGIN = 2;

  /** Each from dark to light. */
  private static final int[][] PALETTES = {
    {0x3a0f1cff, 0x7a1f2bff, 0xb3312fff, 0xd94436ff, 0xff7a4dff, 0xffe0b0ff},
    {0x0f2f24ff, 0x1c5a36ff, 0x2a8544ff, 0x3fa34dff, 0x86dd63ff, 0xeaffc8ff},
    {0x121a45ff, 0x20357fff, 0x2c55b8ff, 0x3a76d9ff, 0x62b8ffff, 0xe2f7ffff},
    {0x3b2508ff, 0x70490eff, 0xa87414ff, 0xd49a1eff, 0xffd447ff, 0xfffbe0ff}
  };

  private Art() {}

  static Texture ghost() {
    int size = GHOST.size() + 2 * MARGIN;
    return Texture.of(
        Pixels.generate(size, size, (x, y) -> dot(x - MARGIN, y - MARGIN)), Sampling.NEAREST);
  }

  static Texture palettes() {
    return Texture.of(
        Pixels.generate(PALETTES[0].length, PALETTES.length, (x, y) -> PALETTES[y][x]),
        Sampling.NEAREST);
  }

  /** A flat grid, fine enough to be bent. */
  static Mesh cloth(float width, float height) {
    int columns = 40;
    int rows = 12;
    Triangles grid = new Triangles();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        float u = (float) column / columns;
        float v = (float) row / rows;
        int corner = grid.vertex(u * width, v * height, u, v, Colors.WHITE);
        if (row > 0 && column > 0) {
          grid.quad(corner, corner - 1, corner - columns - 2, corner - columns - 1);
        }
      }
    }
    return new Mesh("cloth").set(grid);
  }

  private static int dot(int x, int y) {
    boolean inside = Math.min(x, y) >= 0 && Math.max(x, y) < GHOST.size();
    return switch (inside ? GHOST.get(y).charAt(x) : '.') {
      case '#' -> 0x2a2140ff;
      case '+' -> 0x8f86c9ff;
      case 'o' -> 0xcdc8f0ff;
      case 'O' -> 0xffffffff;
      case 'p' -> 0xf078a0ff;
      default -> Colors.TRANSPARENT;
    };
  }
}
