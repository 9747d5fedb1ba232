package dev.keel.kernel.keep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.host.Snapshot;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the values of a save's body. */
final class SaveOutput {
  /** The scope, then the numbers of roots, objects and values. */
  private static final int HEADER_BYTES = 1 + 3 * Integer.BYTES;

  private final Map<String, Integer> texts = new HashMap<>();
  private ByteBuffer bytes = ByteBuffer.allocate(4096).position(HEADER_BYTES);
  private int values;

  /** The whole body. */
  byte[] finish(boolean ofPlugins, int roots, int objects) {
    int size = bytes.position();
    bytes.position(0).put((byte) (ofPlugins ? 1 : 0)).putInt(roots).putInt(objects).putInt(values);
    return Arrays.copyOf(bytes.array(), size);
  }

  void entry(String kind, List<?> head, @Nullable Object[] parts) throws IOException {
    text(kind);
    list(head);
    list(Arrays.asList(parts));
  }

  private void list(List<?> list) throws IOException {
    if (list.size() > SaveFormat.MAX_VALUES - values) {
      throw SaveFormat.pastLimit("more values", SaveFormat.MAX_VALUES);
    }
    values += list.size();
    unsigned(list.size());
    for (Object value : list) {
      value(value);
    }
  }

  private void value(@Nullable Object value) throws IOException {
    if (value == null) {
      tag(SaveFormat.NULL, 0);
    } else if (value instanceof SaveFormat.Reference reference) {
      tag(SaveFormat.REFERENCE, 0);
      unsigned(reference.number());
    } else if (value instanceof Float number) {
      tag(SaveFormat.FLOAT, Float.BYTES).putFloat(number);
    } else if (value instanceof Integer number) {
      signed(SaveFormat.INT, number);
    } else if (value instanceof Boolean truth) {
      tag(truth ? SaveFormat.TRUE : SaveFormat.FALSE, 0);
    } else if (value instanceof String text) {
      tag(SaveFormat.TEXT, 0);
      text(text);
    } else if (value instanceof Double number) {
      tag(SaveFormat.DOUBLE, Double.BYTES).putDouble(number);
    } else if (value instanceof Long number) {
      signed(SaveFormat.LONG, number);
    } else if (value instanceof Byte number) {
      tag(SaveFormat.BYTE, Byte.BYTES).put(number);
    } else if (value instanceof Short number) {
      tag(SaveFormat.SHORT, Short.BYTES).putShort(number);
    } else if (value instanceof Character letter) {
      tag(SaveFormat.CHAR, Character.BYTES).putChar(letter);
    } else {
      PrimitiveArray type = PrimitiveArray.of(value);
      int length = Array.getLength(value);
      tag(SaveFormat.PRIMITIVES, 1).put(type.letter);
      unsigned(length);
      type.write(value, room((long) length * type.width));
    }
  }

  /** A text is spelled out once, and from then on known by its number. */
  private void text(String text) throws IOException {
    Integer known = texts.putIfAbsent(text, texts.size());
    if (known != null) {
      unsigned(known + 2L);
    } else if (text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      byte[] encoded = text.getBytes(UTF_8);
      unsigned(0);
      unsigned(encoded.length);
      room(encoded.length).put(encoded);
    } else { // UTF-8 has no form for half of a pair.
      unsigned(1);
      unsigned(text.length());
      PrimitiveArray.CHARS.write(text.toCharArray(), room(2L * text.length()));
    }
  }

  private void signed(int tag, long number) throws IOException {
    tag(tag, 0);
    unsigned((number << 1) ^ (number >> 63));
  }

  private void unsigned(long number) throws IOException {
    long rest = number;
    for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
      room(1).put((byte) (rest | 0x80));
    }
    room(1).put((byte) rest);
  }

  private ByteBuffer tag(int tag, int following) throws IOException {
    return room(1L + following).put((byte) tag);
  }

  private ByteBuffer room(long count) throws IOException {
    if (count > bytes.remaining()) {
      long needed = bytes.position() + count;
      if (needed > Snapshot.MAX_BYTES) {
        throw SaveFormat.pastLimit("more bytes", Snapshot.MAX_BYTES);
      }
      long size = Math.min(Snapshot.MAX_BYTES, Math.max(needed + 4096, 2L * bytes.capacity()));
      bytes = ByteBuffer.allocate((int) size).put(bytes.flip());
    }
    return bytes;
  }
}
