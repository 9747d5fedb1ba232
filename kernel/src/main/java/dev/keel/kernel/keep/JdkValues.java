package dev.keel.kernel.keep;

import java.io.File;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.net.URI;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.Collections;
import java.util.Currency;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of the JDK that refer to no other object: which are immutable, how to copy others. */
final class JdkValues {
  private static final ClassLoader PLATFORM = ClassLoader.getPlatformClassLoader();

  private static final Set<Class<?>> IMMUTABLE =
      Set.of(
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Long.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          MathContext.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class,
          UUID.class,
          URI.class,
          File.class,
          Locale.class,
          Currency.class,
          Pattern.class,
          DateTimeFormatter.class,
          Collections.emptyList().getClass(),
          Collections.emptySet().getClass(),
          Collections.emptyMap().getClass());

  private JdkValues() {}

  static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    if (loader == null || loader == PLATFORM) {
      return true;
    }
    String module = type.getModule().getName(); // The class path's loader has some of the JDK too.
    return module != null && module.startsWith("jdk.");
  }

  /** Whether the value can stand in a graph as it is. */
  static boolean isImmutable(Object value) {
    Class<?> type = value.getClass();
    if (type == Float.class || type == Integer.class || type == String.class) {
      return true;
    }
    if (!isJdk(type)) {
      return false;
    }
    return IMMUTABLE.contains(type)
        || value instanceof Path
        || value instanceof Charset
        || (type.getPackageName().equals("java.time")
            && !type.isArray()
            && !(value instanceof InstantSource));
  }

  /** A copy of a primitive array or of a simple mutable value, or null for any other object. */
  @SuppressWarnings("UnnecessaryStringBuilder")
  static @Nullable Object copy(Object value) {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return type.getComponentType().isPrimitive() ? copyOfArray(value) : null;
    } else if (type == AtomicInteger.class) {
      return new AtomicInteger(((AtomicInteger) value).get());
    } else if (type == AtomicLong.class) {
      return new AtomicLong(((AtomicLong) value).get());
    } else if (type == AtomicBoolean.class) {
      return new AtomicBoolean(((AtomicBoolean) value).get());
    } else if (type == BitSet.class) {
      return BitSet.valueOf(((BitSet) value).toLongArray());
    } else if (value instanceof StringBuilder text) {
      return new StringBuilder(text);
    } else if (value instanceof Buffer buffer) {
      return copyOfBuffer(buffer);
    }
    return null;
  }

  private static Object copyOfArray(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }

  private static Buffer copyOfBuffer(Buffer buffer) {
    Buffer all = buffer.duplicate().clear();
    int size = all.capacity();
    Buffer copy;
    if (all instanceof ByteBuffer bytes) {
      ByteBuffer filled = ByteBuffer.allocate(size).put(bytes);
      copy =
          (buffer.isReadOnly() ? filled.asReadOnlyBuffer() : filled)
              .order(((ByteBuffer) buffer).order());
    } else if (all instanceof FloatBuffer floats) {
      copy = FloatBuffer.allocate(size).put(floats);
    } else if (all instanceof IntBuffer ints) {
      copy = IntBuffer.allocate(size).put(ints);
    } else if (all instanceof ShortBuffer shorts) {
      copy = ShortBuffer.allocate(size).put(shorts);
    } else if (all instanceof LongBuffer longs) {
      copy = LongBuffer.allocate(size).put(longs);
    } else if (all instanceof DoubleBuffer doubles) {
      copy = DoubleBuffer.allocate(size).put(doubles);
    } else {
      copy = CharBuffer.allocate(size).put((CharBuffer) all);
    }
    return copy.limit(buffer.limit()).position(buffer.position());
  }
}
