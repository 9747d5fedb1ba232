package dev.keel.kernel.keep;

import dev.keel.api.host.Snapshot;
import dev.keel.api.state.Pending;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Encodes captured graphs, breadth first, and says what it has to leave out. */
final class SaveWriter {
  private static final @Nullable Object[] NO_PARTS = {};
  private static final String NATURAL_ORDER = Comparator.naturalOrder().getClass().getName();

  private final SavedTypes types;
  private final SaveOutput out = new SaveOutput();
  private final SaveWarnings warnings = new SaveWarnings();
  private final IdentityHashMap<Shape, Integer> shapes = new IdentityHashMap<>();
  private final IdentityHashMap<Object, SaveFormat.Reference> numbers = new IdentityHashMap<>();
  private final Deque<SaveWarnings.Place> pending = new ArrayDeque<>();

  SaveWriter(SavedTypes types) {
    this.types = types;
  }

  Snapshot.Encoded write(boolean ofPlugins, List<Node.Instance> roots) throws IOException {
    for (Node.Instance root : roots) {
      refer(root, null, 0);
    }
    while (!pending.isEmpty()) {
      SaveWarnings.Place place = pending.remove();
      try {
        write(place);
      } catch (ReflectiveOperationException denied) {
        omit(place, Loss.thrown("reading it", denied));
      }
    }
    byte[] bytes = out.finish(ofPlugins, roots.size(), numbers.size());
    return new Snapshot.Encoded(bytes, warnings.lines());
  }

  private void write(SaveWarnings.Place at) throws IOException, ReflectiveOperationException {
    Object value = at.value();
    if (value instanceof Node.Instance instance) {
      instance(instance, at);
    } else if (value instanceof Node.Items items) {
      if (items.enumType() != null && !types.isEnum(items.enumType())) {
        omit(at, SavedTypes.refusal(items.enumType()));
      } else {
        out.entry(SaveFormat.nameOf(items.kind()), head(items, at), refer(items.parts(), at));
      }
    } else if (value instanceof Node.Elements array) {
      out.entry(SaveFormat.ARRAY, List.of(array.componentType()), refer(array.parts(), at));
    } else if (value instanceof Node.Wrapper wrapper) {
      List<?> head =
          SaveFormat.typeOf(wrapper.kind()) == null ? List.of(wrapper.type()) : List.of();
      out.entry(SaveFormat.nameOf(wrapper.kind()), head, refer(wrapper.parts(), at));
    } else if (value instanceof Node.Copy copy) {
      plain(copy.value(), at);
    } else if (value instanceof Node.Serial serial) {
      // These bytes were made by this process's capture, and go no further.
      plain(SerialForm.read(serial.bytes()), at);
    } else if (value instanceof Node.Generator generator) {
      generator(generator, at);
    } else if (value instanceof Node node) {
      name(node, at);
    } else {
      plain(value, at);
    }
  }

  /** The nodes that stand for something outside the graph. */
  private void name(Node node, SaveWarnings.Place at) throws IOException {
    if (node instanceof Node.Constant constant && constant.type().equals(NATURAL_ORDER)) {
      value(Comparator.naturalOrder(), at);
    } else if (node instanceof Node.Constant constant) {
      leafIf(types.isEnum(constant.type()), at, SaveFormat.ENUM, constant.type(), constant.name());
    } else if (node instanceof Node.StaticField field) {
      leafIf(types.isOwn(field.type()), at, SaveFormat.STATIC, field.type(), field.name());
    } else if (node instanceof Node.TypeLiteral literal) {
      leafIf(types.isLiteral(literal.type()), at, SaveFormat.CLASS, literal.type());
    } else if (node instanceof Node.Token token) {
      leaf(SaveFormat.ENGINE, List.of(token.token().toString()));
    } else if (node instanceof Node.Named named) {
      leaf(SaveFormat.HANDLE, List.of(named.name()));
    } else if (node instanceof Node.Shared shared) {
      // Nobody expects a job in progress or a logger to be saved.
      boolean isMissed = !(shared.value() instanceof Pending || shared.value() instanceof Logger);
      String type = shared.value().getClass().getSimpleName();
      leaf(SaveFormat.UNNAMED, List.of(type, isMissed));
      if (isMissed) {
        warnings.add(at, "is not saved", Loss.unnamed(type));
      }
    } else {
      omit(at, ((Node.Lost) node).loss());
    }
  }

  private void instance(Node.Instance node, SaveWarnings.Place at)
      throws IOException, ReflectiveOperationException {
    Shape shape = node.shape();
    if (at.owner() != null && !types.isObject(shape.name())) {
      omit(at, SavedTypes.refusal(shape.name()));
      return;
    }
    List<Object> head = new ArrayList<>(List.of(numberOf(shape)));
    @Nullable Object[] parts = node.parts();
    if (node.inherited() instanceof Node.Items items) {
      head.add(SaveFormat.nameOf(items.kind()));
      head.addAll(head(items, at));
      parts = Arrays.copyOf(parts, parts.length + items.parts().length);
      System.arraycopy(items.parts(), 0, parts, node.parts().length, items.parts().length);
    } else if (node.inherited() instanceof Node.Generator generator) {
      head.add(SaveFormat.GENERATOR);
      head.addAll(Objects.requireNonNull(SavedGenerators.split(generator)));
    }
    out.entry(SaveFormat.OBJECT, head, refer(parts, at));
  }

  private Integer numberOf(Shape shape) throws IOException {
    Integer known = shapes.get(shape);
    if (known != null) {
      return known;
    }
    List<String> head = new ArrayList<>(List.of(shape.name(), shape.origin()));
    for (Shape.Member member : shape.members()) {
      Collections.addAll(head, member.owner(), member.name(), member.type());
    }
    leaf(SaveFormat.SHAPE, head);
    shapes.put(shape, shapes.size());
    return shapes.size() - 1;
  }

  private List<Object> head(Node.Items items, SaveWarnings.Place at) {
    if (items.detached()) {
      warnings.add(at, "is saved as a separate copy", CollectionDraft.DETACHED);
    }
    return items.enumType() != null ? List.of(items.enumType()) : List.of(items.capacity());
  }

  private void plain(Object value, SaveWarnings.Place at)
      throws IOException, ReflectiveOperationException {
    Class<?> type = value.getClass();
    if (type.isArray()) {
      leaf(SaveFormat.DATA, List.of(value));
    } else if (value instanceof Enum<?> constant) {
      name(new Node.Constant(0, constant.getDeclaringClass().getName(), constant.name()), at);
    } else if (type == Random.class) {
      generator(new Node.Generator(0, type.getName(), Generators.read(value, type)), at);
    } else {
      value(value, at);
    }
  }

  private void value(Object value, SaveWarnings.Place at) throws IOException {
    SavedValues.Kind kind = SavedValues.of(value);
    if (kind == null) {
      omit(at, SavedTypes.refusal(value.getClass().getName()));
    } else {
      leaf(kind.name(), kind.split().apply(value));
    }
  }

  private void generator(Node.Generator generator, SaveWarnings.Place at)
      throws IOException, ReflectiveOperationException {
    List<Object> head = SavedGenerators.split(generator);
    if (head == null) {
      omit(at, SavedTypes.refusal(generator.type()));
    } else {
      leaf(SaveFormat.GENERATOR, head);
    }
  }

  /**
   * @param head begins with the name of a class
   */
  private void leafIf(boolean allowed, SaveWarnings.Place at, String kind, String... head)
      throws IOException {
    if (allowed) {
      leaf(kind, List.of(head));
    } else {
      omit(at, SavedTypes.refusal(head[0]));
    }
  }

  private void omit(SaveWarnings.Place at, Loss loss) throws IOException {
    warnings.add(at, "is not saved", loss);
    leaf(SaveFormat.OMITTED, List.of(loss.reason()));
  }

  private void leaf(String kind, List<?> head) throws IOException {
    out.entry(kind, head, NO_PARTS);
  }

  private @Nullable Object[] refer(@Nullable Object[] parts, SaveWarnings.Place owner)
      throws IOException {
    @Nullable Object[] values = parts.clone();
    for (int slot = 0; slot < values.length; slot++) {
      Object part = values[slot];
      if (part != null && !(part instanceof String) && !Widening.isBox(part.getClass())) {
        values[slot] = refer(part, owner, slot);
      }
    }
    return values;
  }

  private SaveFormat.Reference refer(Object value, SaveWarnings.@Nullable Place owner, int slot)
      throws IOException {
    SaveFormat.Reference reference = numbers.get(value);
    if (reference == null) {
      if (numbers.size() == SaveFormat.MAX_OBJECTS) {
        throw SaveFormat.pastLimit("more objects", SaveFormat.MAX_OBJECTS);
      }
      reference = new SaveFormat.Reference(numbers.size());
      numbers.put(value, reference);
      pending.add(new SaveWarnings.Place(value, owner, slot));
    }
    return reference;
  }
}
