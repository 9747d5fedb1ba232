package dev.keel.api.ui;

import dev.keel.api.UsageException;
import dev.keel.api.draw.NineSlice;
import dev.keel.api.text.Font;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The colours, sizes, font and pictures of widgets. Derive one from {@link #DARK} or {@link #LIGHT}
 * and keep it in a field, or load it: {@code assets.load("menu.theme", Theme.class)}.
 *
 * <p>It is immutable: any thread may use it, and a swap copies it. A save cannot hold one.
 */
@SuppressWarnings("EnumOrdinal") // The API is loaded once per process.
public final class Theme {
  /** The default: light text on slate blue. */
  public static final Theme DARK = standard(true);

  /** Dark text on white. */
  public static final Theme LIGHT = standard(false);

  private final int[] colors;
  private final float[] metrics;
  private final @Nullable Font font;
  private final Map<Skin, NineSlice> skins;

  private Theme(int[] colors, float[] metrics, @Nullable Font font, Map<Skin, NineSlice> skins) {
    this.colors = colors;
    this.metrics = metrics;
    this.font = font;
    this.skins = skins;
  }

  /** One of its colours, as {@code 0xRRGGBBAA}. */
  public int get(Ink ink) {
    return colors[ink.ordinal()];
  }

  /** One of its numbers. */
  public float get(Metric metric) {
    return metrics[metric.ordinal()];
  }

  /** The picture for a part, or null if that is drawn in its colours. */
  public @Nullable NineSlice get(Skin skin) {
    return skins.get(skin);
  }

  /** Its font, or null for the default one. */
  public @Nullable Font font() {
    return font;
  }

  /** The same with one colour changed. */
  public Theme with(Ink ink, int color) {
    int[] changed = colors.clone();
    changed[ink.ordinal()] = color;
    return new Theme(changed, metrics, font, skins);
  }

  /**
   * The same with one number changed.
   *
   * @throws UsageException if it is negative, above {@link Metric#MAX}, or a size below 1
   */
  public Theme with(Metric metric, float value) {
    if (Float.isNaN(value) || value < metric.least || value > Metric.MAX) {
      throw new UsageException(
          metric
              + " has to be from "
              + (int) metric.least
              + " to "
              + (int) Metric.MAX
              + ", not "
              + value);
    }
    float[] changed = metrics.clone();
    changed[metric.ordinal()] = value;
    return new Theme(colors, changed, font, skins);
  }

  /** The same with a picture for a part, or with null none. */
  public Theme with(Skin skin, @Nullable NineSlice picture) {
    Map<Skin, NineSlice> changed = new HashMap<>(skins);
    changed.compute(skin, (key, old) -> picture);
    return new Theme(colors, metrics, font, Map.copyOf(changed));
  }

  /** The same with another font, or with null the default one. */
  public Theme with(@Nullable Font font) {
    return new Theme(colors, metrics, font, skins);
  }

  /** The same with every size multiplied, as for a menu that is read from a sofa. */
  public Theme scaled(float factor) {
    if (!(factor > 0 && Float.isFinite(factor))) {
      throw new UsageException("the scale of a theme has to be above 0, not " + factor);
    }
    Theme scaled = this;
    for (Metric metric : Metric.values()) {
      if (!metric.isTime()) {
        scaled =
            scaled.with(metric, Math.max(metric.least, Math.min(Metric.MAX, get(metric) * factor)));
      }
    }
    return scaled;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Theme theme
        && Arrays.equals(colors, theme.colors)
        && Arrays.equals(metrics, theme.metrics)
        && Objects.equals(font, theme.font)
        && skins.equals(theme.skins);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(colors), Arrays.hashCode(metrics), font, skins);
  }

  private static Theme standard(boolean dark) {
    int[] colors = new int[Ink.values().length];
    for (Ink ink : Ink.values()) {
      colors[ink.ordinal()] = dark ? ink.dark : ink.light;
    }
    float[] metrics = new float[Metric.values().length];
    for (Metric metric : Metric.values()) {
      metrics[metric.ordinal()] = metric.standard;
    }
    return new Theme(colors, metrics, null, Map.of());
  }
}
