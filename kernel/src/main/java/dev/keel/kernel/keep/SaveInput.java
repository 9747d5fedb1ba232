package dev.keel.kernel.keep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.keel.api.host.Snapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the values of a save's body. No length is believed until the bytes for it are there. */
final class SaveInput {
  private static final @Nullable Object[] NONE = {};
  private static final int SMALLEST_ENTRY = 3;

  final boolean ofPlugins;
  final int roots;
  final int objects;

  private final ByteBuffer bytes;
  private final List<String> texts = new ArrayList<>();
  private int valuesLeft;

  SaveInput(byte[] body) throws IOException {
    if (body.length > Snapshot.MAX_BYTES) {
      throw SaveFormat.pastLimit("more bytes", Snapshot.MAX_BYTES);
    }
    bytes = ByteBuffer.wrap(body);
    int scope = take(1).get();
    ofPlugins = scope == 1;
    roots = take(Integer.BYTES).getInt();
    objects = declared("more objects", SaveFormat.MAX_OBJECTS);
    valuesLeft = declared("more values", SaveFormat.MAX_VALUES);
    take((long) objects * SMALLEST_ENTRY + valuesLeft);
    if (roots < 1 || roots > objects || (!ofPlugins && (scope != 0 || roots > 1))) {
      throw malformed("a wrong scope or number of roots");
    }
  }

  IOException malformed(String what) {
    return new IOException(what + " at byte " + bytes.position() + " of its body");
  }

  void expectEnd() throws IOException {
    if (bytes.hasRemaining() || valuesLeft != 0) {
      throw malformed("other contents than it declares");
    }
  }

  String text() throws IOException {
    long form = unsigned();
    if (form == 0) {
      int length = length(1);
      texts.add(new String(bytes.array(), bytes.position(), length, UTF_8));
      bytes.position(bytes.position() + length);
    } else if (form == 1) {
      texts.add(new String((char[]) PrimitiveArray.CHARS.read(length(Character.BYTES), bytes)));
    } else if (form > 1 && form - 2 < texts.size()) {
      return texts.get((int) (form - 2));
    } else {
      throw malformed("an unknown text");
    }
    return texts.get(texts.size() - 1);
  }

  /**
   * @param isHead whether it may hold arrays of primitives, and no references
   */
  @Nullable Object[] list(boolean isHead) throws IOException {
    int count = length(1);
    if (count > valuesLeft) {
      throw malformed("more values than it declares");
    }
    valuesLeft -= count;
    @Nullable Object[] list = count == 0 ? NONE : new Object[count];
    for (int i = 0; i < count; i++) {
      int tag = take(1).get();
      if (tag == (isHead ? SaveFormat.REFERENCE : SaveFormat.PRIMITIVES)) {
        throw malformed("a value out of place");
      }
      list[i] = value(tag);
    }
    return list;
  }

  private @Nullable Object value(int tag) throws IOException {
    return switch (tag) {
      case SaveFormat.NULL -> null;
      case SaveFormat.FALSE -> false;
      case SaveFormat.TRUE -> true;
      case SaveFormat.BYTE -> Byte.valueOf(take(Byte.BYTES).get());
      case SaveFormat.SHORT -> Short.valueOf(take(Short.BYTES).getShort());
      case SaveFormat.CHAR -> Character.valueOf(take(Character.BYTES).getChar());
      case SaveFormat.INT -> Integer.valueOf((int) signed());
      case SaveFormat.LONG -> Long.valueOf(signed());
      case SaveFormat.FLOAT -> Float.valueOf(take(Float.BYTES).getFloat());
      case SaveFormat.DOUBLE -> Double.valueOf(take(Double.BYTES).getDouble());
      case SaveFormat.TEXT -> text();
      case SaveFormat.REFERENCE -> reference();
      case SaveFormat.PRIMITIVES -> primitives();
      default -> throw malformed("an unknown tag");
    };
  }

  private SaveFormat.Reference reference() throws IOException {
    long number = unsigned();
    if (number < 0 || number >= objects) {
      throw malformed("a reference to no object");
    }
    return new SaveFormat.Reference((int) number);
  }

  private Object primitives() throws IOException {
    PrimitiveArray type = PrimitiveArray.withLetter(take(1).get());
    if (type == null) {
      throw malformed("an unknown type of array");
    }
    return type.read(length(type.width), bytes);
  }

  private int declared(String what, int limit) throws IOException {
    int count = take(Integer.BYTES).getInt();
    if (count < 0 || count > limit) {
      throw SaveFormat.pastLimit(what, limit);
    }
    return count;
  }

  private int length(int bytesEach) throws IOException {
    long length = unsigned();
    if (length < 0 || length > bytes.remaining() / bytesEach) {
      throw malformed("a length beyond its end");
    }
    return (int) length;
  }

  private long signed() throws IOException {
    long folded = unsigned();
    return (folded >>> 1) ^ -(folded & 1);
  }

  private long unsigned() throws IOException {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = take(1).get();
      number |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return number;
      }
    }
    throw malformed("an endless number");
  }

  private ByteBuffer take(long count) throws IOException {
    if (count > bytes.remaining()) {
      throw malformed("an early end");
    }
    return bytes;
  }
}
