package dev.keel.kernel.keep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes a body that no capture would give. Its root is a {@code demo.Game} with one field. */
final class Forgery {
  @SuppressWarnings("ArrayRecordComponent")
  private record Entry(String kind, List<?> head, Object[] parts) {}

  private final List<Entry> shapes = new ArrayList<>();
  private final List<Entry> objects = new ArrayList<>();

  /** The reference that the next entry will have. */
  SaveFormat.Reference next() {
    return new SaveFormat.Reference(objects.size() + 1);
  }

  SaveFormat.Reference add(String kind, List<?> head, Object... parts) {
    SaveFormat.Reference reference = next();
    objects.add(new Entry(kind, head, parts));
    return reference;
  }

  /** Declares a class whose fields claim to be of type Object, and returns its objects' head. */
  List<Integer> shape(String type, String... fields) {
    List<String> head = new ArrayList<>(List.of(type, ""));
    for (String field : fields) {
      Collections.addAll(head, type, field, "java.lang.Object");
    }
    shapes.add(new Entry(SaveFormat.SHAPE, head, new Object[0]));
    return List.of(shapes.size() - 1);
  }

  byte[] with(String field, Object value) throws IOException {
    List<Integer> root = shape("demo.Game", field);
    SaveOutput out = new SaveOutput();
    for (Entry shape : shapes) {
      out.entry(shape.kind, shape.head, shape.parts);
    }
    out.entry(SaveFormat.OBJECT, root, new Object[] {value});
    for (Entry object : objects) {
      out.entry(object.kind, object.head, object.parts);
    }
    return out.finish(true, 1, objects.size() + 1);
  }
}
