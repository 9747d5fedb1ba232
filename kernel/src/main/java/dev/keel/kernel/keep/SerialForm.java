package dev.keel.kernel.keep;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reaches the state of JDK objects through their serial form, which is specified where their fields
 * are closed to reflection.
 */
final class SerialForm {
  private SerialForm() {}

  /** The object's bytes, or null if it holds anything that is not serializable or not the JDK's. */
  static byte @Nullable [] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new JdkOnly(bytes)) {
      out.writeObject(value);
    } catch (NotSerializableException e) {
      return null;
    }
    return bytes.toByteArray();
  }

  /** Reads bytes that {@link #write} made in this process. */
  @SuppressWarnings("BanSerializableRead")
  static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    }
  }

  /** The first object that a view refers to, or the serial proxy of that object if it has one. */
  static @Nullable Object backingOf(Object view) throws IOException {
    return Glance.at(view).firstReference;
  }

  /** The type of the keys of an EnumMap or EnumSet that has none to ask. */
  static Class<?> enumTypeOf(Object empty) throws IOException {
    return Objects.requireNonNull(Glance.at(empty).enumType);
  }

  private static final class JdkOnly extends ObjectOutputStream {
    JdkOnly(OutputStream out) throws IOException {
      super(out);
    }

    @Override
    protected void annotateClass(Class<?> type) throws IOException {
      if (!JdkValues.isJdk(type)) {
        throw new NotSerializableException(type.getName());
      }
    }

    @Override
    protected void annotateProxyClass(Class<?> type) throws IOException {
      throw new NotSerializableException(type.getName());
    }
  }

  /** Writes one object to nowhere, and notes what it refers to without following it. */
  private static final class Glance extends ObjectOutputStream {
    private boolean inside;
    private @Nullable Object firstReference;
    private @Nullable Class<?> enumType;

    private Glance() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    static Glance at(Object value) throws IOException {
      try (Glance glance = new Glance()) {
        glance.writeObject(value);
        return glance;
      }
    }

    @Override
    protected @Nullable Object replaceObject(Object value) {
      if (!inside) {
        inside = true;
        return value;
      }
      if (firstReference == null) {
        firstReference = value;
      }
      return null;
    }

    @Override
    protected void annotateClass(Class<?> type) {
      if (type.isEnum()) {
        enumType = type;
      }
    }
  }
}
