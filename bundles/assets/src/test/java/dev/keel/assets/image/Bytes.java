package dev.keel.assets.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts a file together. */
final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  static byte[] of(int... values) {
    return new Bytes().little(1, values).done();
  }

  /** A copy in which the bytes from {@code at} are replaced. */
  static byte[] edited(byte[] file, int at, int... values) {
    byte[] copy = file.clone();
    System.arraycopy(of(values), 0, copy, at, values.length);
    return copy;
  }

  static byte[] spliced(byte[] file, int from, int to, byte[] replacement) {
    return new Bytes()
        .add(Arrays.copyOf(file, from))
        .add(replacement)
        .add(Arrays.copyOfRange(file, to, file.length))
        .done();
  }

  Bytes little(int size, int... values) {
    for (int value : values) {
      IntStream.range(0, size).forEach(i -> out.write(value >> (8 * i)));
    }
    return this;
  }

  Bytes big(int size, int... values) {
    for (int value : values) {
      little(size, Integer.reverseBytes(value) >>> (32 - 8 * size));
    }
    return this;
  }

  Bytes add(int... values) {
    return little(1, values);
  }

  Bytes add(String text) {
    return add(text.getBytes(ISO_8859_1));
  }

  Bytes add(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  byte[] done() {
    return out.toByteArray();
  }
}
