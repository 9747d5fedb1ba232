package dev.keel.api.shader;

import dev.keel.api.draw.Texture;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** For renderers: the value that a {@link Shading} gives one name. Frame thread only. */
public final class Uniform {
  /** What the game passed. */
  public enum Kind {
    /** One float, or a vector of two to four. */
    VECTOR,
    /** A matrix, by columns. */
    MATRIX,
    /** Red, green, blue and straight alpha, for a {@code vec4}, or a {@code vec3}. */
    COLOR,
    /** Floats that fill any type made of floats, or the start of an array of it. */
    FLOATS,
    /** Whole numbers that fill any type made of numbers, or the start of an array of it. */
    INTS,
    /** 0 or 1. */
    BOOLEAN,
    /** A {@link #texture}, and no numbers. */
    TEXTURE
  }

  private String name;
  private Kind kind = Kind.FLOATS;
  private int[] words = new int[4];
  private int size;
  private @Nullable Texture texture;

  Uniform(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  /** How many numbers it has. */
  public int size() {
    return Math.min(size, words.length);
  }

  /** One of its numbers. */
  public float floatAt(int index) {
    return isWhole() ? (float) words[index] : Float.intBitsToFloat(words[index]);
  }

  /** One of its numbers, if they are {@linkplain #isWhole whole}. */
  public int intAt(int index) {
    return words[index];
  }

  /** Whether its numbers are integers. */
  public boolean isWhole() {
    return kind == Kind.INTS || kind == Kind.BOOLEAN;
  }

  /** The texture, if that is its kind. */
  public @Nullable Texture texture() {
    return texture;
  }

  /** Begins a new value, and returns whether it differs from the old in anything but numbers. */
  boolean reshape(Kind kind, int size, @Nullable Texture texture) {
    boolean changed =
        kind != this.kind || size != this.size || !Objects.equals(texture, this.texture);
    if (size > words.length) {
      words = Arrays.copyOf(words, size);
    }
    this.kind = kind;
    this.size = size;
    this.texture = texture;
    return changed;
  }

  /** Returns whether the number has changed. */
  boolean put(int index, int word) {
    boolean changed = words[index] != word;
    words[index] = word;
    return changed;
  }

  void copy(Uniform other) {
    // A save can hold anything.
    name = Objects.requireNonNull(other.name, "a uniform has no name");
    reshape(
        Objects.requireNonNull(other.kind, "a uniform has no kind"), other.size(), other.texture);
    System.arraycopy(other.words, 0, words, 0, size);
  }
}
