package dev.keel.api.shapes;

import dev.keel.api.UsageException;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.support.PlainText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/**
 * The sprites of one texture: the cells of a grid, regions by name, and animations by name. Make
 * one in code, which works before the texture has loaded, or load a {@code .sheet} file as an
 * asset. Looking up allocates nothing.
 *
 * <p>It is a value: any thread may use it, and swaps and saves copy it.
 *
 * @param columns the cells in a row of the grid, or 0 if there is none
 * @param cells row by row from the top left
 */
public record SpriteSheet(
    Texture texture,
    int columns,
    List<Sprite> cells,
    Map<String, Sprite> regions,
    Map<String, SpriteAnimation> animations) {
  /** The most cells in a grid. */
  public static final int MAX_CELLS = 1 << 16;

  private static final int NAMES_LISTED = 12;

  public SpriteSheet {
    Objects.requireNonNull(texture, "texture");
    cells = List.copyOf(cells);
    regions = Map.copyOf(regions);
    animations = Map.copyOf(animations);
  }

  /** A sheet with no sprites yet. */
  public static SpriteSheet of(Texture texture) {
    return new SpriteSheet(texture, 0, List.of(), Map.of(), Map.of());
  }

  /** A grid of cells that touch. */
  public static SpriteSheet grid(
      Texture texture, int columns, int rows, int cellWidth, int cellHeight) {
    return grid(texture, columns, rows, cellWidth, cellHeight, 0, 0);
  }

  /**
   * A grid, whose sprites have their pivots in their centres.
   *
   * @param margin the texels left of and above the first cell
   * @param spacing the texels between two cells
   */
  public static SpriteSheet grid(
      Texture texture,
      int columns,
      int rows,
      int cellWidth,
      int cellHeight,
      int margin,
      int spacing) {
    if (columns < 1 || rows < 1 || (long) columns * rows > MAX_CELLS) {
      throw new UsageException(
          "a grid cannot have " + columns + "x" + rows + " cells: it takes 1 to " + MAX_CELLS);
    }
    if (cellWidth < 1 || cellHeight < 1 || margin < 0 || spacing < 0) {
      throw new UsageException(
          "the cells of a grid need a size above 0, and a margin and spacing of 0 or more");
    }
    List<Sprite> cells = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        float x = margin + column * ((float) cellWidth + spacing);
        float y = margin + row * ((float) cellHeight + spacing);
        cells.add(Sprite.of(texture, x, y, cellWidth, cellHeight));
      }
    }
    return new SpriteSheet(texture, columns, cells, Map.of(), Map.of());
  }

  /** The same sheet with a name for a rectangle of texels. */
  public SpriteSheet withRegion(String name, float x, float y, float width, float height) {
    return withRegion(name, Sprite.of(texture, x, y, width, height));
  }

  /** The same sheet with a name for a sprite, such as a cell. */
  public SpriteSheet withRegion(String name, Sprite sprite) {
    return new SpriteSheet(texture, columns, cells, with(regions, name, sprite), animations);
  }

  /** The same sheet with an animation of cells. */
  public SpriteSheet withAnimation(
      String name, float framesPerSecond, SpriteAnimation.Mode mode, int... cellNumbers) {
    List<Sprite> sprites = new ArrayList<>();
    for (int number : cellNumbers) {
      sprites.add(cell(number));
    }
    return withAnimation(name, SpriteAnimation.of(sprites, framesPerSecond, mode));
  }

  /** The same sheet with any animation. */
  public SpriteSheet withAnimation(String name, SpriteAnimation animation) {
    return new SpriteSheet(texture, columns, cells, regions, with(animations, name, animation));
  }

  /** A cell, counted from 0 row by row. */
  public Sprite cell(int number) {
    if (number < 0 || number >= cells.size()) {
      throw new UsageException(
          "there is no cell " + number + " in a sheet of " + cells.size() + "; they count from 0");
    }
    return cells.get(number);
  }

  /** A cell by its column and row, both from 0. */
  public Sprite cell(int column, int row) {
    if (column < 0 || column >= columns || row < 0 || row >= cells.size() / columns) {
      throw new UsageException("the sheet has no cell in column " + column + " of row " + row);
    }
    return cells.get(row * columns + column);
  }

  /** A region by its name. */
  public Sprite region(String name) {
    return find("region", regions, name);
  }

  /** An animation by its name. */
  public SpriteAnimation animation(String name) {
    return find("animation", animations, name);
  }

  private static <T> Map<String, T> with(Map<String, T> map, String name, T value) {
    Map<String, T> more = new HashMap<>(map);
    more.put(name, value);
    return more;
  }

  private static <T> T find(String what, Map<String, T> map, String name) {
    T value = map.get(name);
    if (value == null) {
      List<String> names = new TreeSet<>(map.keySet()).stream().limit(NAMES_LISTED).toList();
      String others =
          map.size() > names.size() ? " and " + (map.size() - names.size()) + " more" : "";
      throw new UsageException(
          "the sheet has no "
              + what
              + " "
              + PlainText.quote(name)
              + (map.isEmpty() ? "" : ", only " + String.join(", ", names) + others));
    }
    return value;
  }
}
