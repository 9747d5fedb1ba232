package dev.keel.kernel.keep;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arrays that a save holds as plain big-endian bytes. */
enum PrimitiveArray {
  BOOLEANS(boolean.class, 1),
  BYTES(byte.class, Byte.BYTES),
  CHARS(char.class, Character.BYTES),
  SHORTS(short.class, Short.BYTES),
  INTS(int.class, Integer.BYTES),
  LONGS(long.class, Long.BYTES),
  FLOATS(float.class, Float.BYTES),
  DOUBLES(double.class, Double.BYTES);

  private static final List<PrimitiveArray> ALL = List.of(values());

  /** As in the JVM's descriptors. */
  final byte letter;

  final int width;
  private final Class<?> component;

  PrimitiveArray(Class<?> component, int width) {
    this.component = component;
    this.letter = (byte) component.descriptorString().charAt(0);
    this.width = width;
  }

  static PrimitiveArray of(Object array) {
    Class<?> component = array.getClass().getComponentType();
    return ALL.stream().filter(type -> type.component == component).findFirst().orElseThrow();
  }

  static @Nullable PrimitiveArray withLetter(byte letter) {
    return ALL.stream().filter(type -> type.letter == letter).findFirst().orElse(null);
  }

  void write(Object array, ByteBuffer to) {
    int end = to.position() + Array.getLength(array) * width;
    switch (this) {
      case BOOLEANS -> {
        for (boolean truth : (boolean[]) array) {
          to.put((byte) (truth ? 1 : 0));
        }
      }
      case BYTES -> to.put((byte[]) array);
      case CHARS -> to.asCharBuffer().put((char[]) array);
      case SHORTS -> to.asShortBuffer().put((short[]) array);
      case INTS -> to.asIntBuffer().put((int[]) array);
      case LONGS -> to.asLongBuffer().put((long[]) array);
      case FLOATS -> to.asFloatBuffer().put((float[]) array);
      case DOUBLES -> to.asDoubleBuffer().put((double[]) array);
    }
    to.position(end);
  }

  Object read(int length, ByteBuffer from) {
    int end = from.position() + length * width;
    Object array = Array.newInstance(component, length);
    switch (this) {
      case BOOLEANS -> {
        for (int i = 0; i < length; i++) {
          ((boolean[]) array)[i] = from.get() != 0;
        }
      }
      case BYTES -> from.get((byte[]) array);
      case CHARS -> from.asCharBuffer().get((char[]) array);
      case SHORTS -> from.asShortBuffer().get((short[]) array);
      case INTS -> from.asIntBuffer().get((int[]) array);
      case LONGS -> from.asLongBuffer().get((long[]) array);
      case FLOATS -> from.asFloatBuffer().get((float[]) array);
      case DOUBLES -> from.asDoubleBuffer().get((double[]) array);
    }
    from.position(end);
    return array;
  }
}
