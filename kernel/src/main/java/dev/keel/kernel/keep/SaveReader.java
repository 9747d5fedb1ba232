package dev.keel.kernel.keep;

import dev.keel.api.support.PlainText;
import dev.keel.kernel.keep.SavedValues.Head;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a body that is not trusted into nodes that are as well formed as a capture's. Which
 * classes the nodes may name is for the {@link Screening} to say, once their places are known.
 */
final class SaveReader {
  /** What an entry counts as, in bytes of expansion, if restoring it takes a search. */
  private static final int LOOKUP = 4096;

  private static final int SLOT = 4;
  private static final int SMALL_TABLE = 16;

  private final SaveInput in;
  private final List<Shape> shapes = new ArrayList<>();
  private final Set<String> typeNames = new HashSet<>();

  /** Nodes and immutable values, by number. */
  private final List<Object> objects = new ArrayList<>();

  /** The parts that still hold references. */
  private final List<@Nullable Object[]> unlinked = new ArrayList<>();

  private int nodeCount;
  private long expansion;

  SaveReader(SaveInput in) {
    this.in = in;
  }

  int nodeCount() {
    return nodeCount;
  }

  boolean hasNamedHandles() {
    return objects.stream().anyMatch(Node.Named.class::isInstance);
  }

  /** Returns the roots. */
  List<Node.Instance> read() throws IOException {
    while (objects.size() < in.objects) {
      String kind = in.text();
      @Nullable Object[] head = in.list(true);
      @Nullable Object[] parts = in.list(false);
      for (Object value : head) {
        expand(value instanceof String text ? text.length() : 0);
      }
      try {
        if (kind.equals(SaveFormat.SHAPE)) {
          shapes.add(shape(new Head(head)));
        } else {
          objects.add(object(kind, new Head(head), parts));
        }
      } catch (ClassCastException | IndexOutOfBoundsException | NoSuchElementException e) {
        throw in.malformed("a malformed " + PlainText.quote(kind));
      }
    }
    in.expectEnd();
    link();
    checkViews();
    List<Node.Instance> roots = new ArrayList<>();
    Set<String> rootNames = new HashSet<>();
    for (Object root : objects.subList(0, in.roots)) {
      if (!(root instanceof Node.Instance instance) || instance.inherited() != null) {
        throw new IOException("a root that is not an object");
      } else if (!rootNames.add(instance.shape().name())) {
        throw new IOException("two roots of one class");
      }
      roots.add(instance);
    }
    return roots;
  }

  private Object object(String kind, Head head, @Nullable Object[] parts) throws IOException {
    int id = nodeCount++;
    return switch (kind) {
      case SaveFormat.OBJECT -> instance(id, head, parts);
      case SaveFormat.ARRAY -> new Node.Elements(id, typeName(head.text(0)), toLink(parts));
      case SaveFormat.DATA -> {
        require(head.get(0, Object.class).getClass().isArray(), "data that is no array");
        yield new Node.Copy(id, head.get(0, Object.class));
      }
      case SaveFormat.ENUM -> new Node.Constant(id, typeName(head.text(0)), lookup(head.text(1)));
      case SaveFormat.STATIC ->
          new Node.StaticField(id, typeName(head.text(0)), lookup(head.text(1)));
      case SaveFormat.CLASS -> new Node.TypeLiteral(id, typeName(head.text(0)));
      case SaveFormat.GENERATOR -> generator(id, head);
      case SaveFormat.HANDLE -> new Node.Named(id, lookup(head.text(0)));
      case SaveFormat.UNNAMED ->
          new Node.Unnamed(
              id, head.get(1, Boolean.class) ? Loss.unnamed(name(head.text(0))) : Loss.TRANSIENT);
      case SaveFormat.ENGINE -> new Node.Token(id, lookup(head.text(0)), head.text(0));
      case SaveFormat.OMITTED -> new Node.Lost(id, Loss.of(name(head.text(0))));
      default -> ofJdk(id, kind, head, parts);
    };
  }

  private Object ofJdk(int id, String kind, Head head, @Nullable Object[] parts)
      throws IOException {
    CollectionKind collection = SaveFormat.collection(kind);
    if (collection != null) {
      return items(id, collection, head, parts);
    }
    WrapperKind wrapper = SaveFormat.wrapper(kind);
    if (wrapper != null) {
      return wrapper(id, wrapper, head, parts);
    }
    SavedValues.Kind value = SavedValues.named(kind);
    if (value == null) {
      return unknown(id, kind);
    }
    try {
      Object made = value.join().apply(head);
      return JdkValues.isImmutable(made)
          ? made
          : new Node.Recipe(id, () -> value.join().apply(head));
    } catch (UncheckedIOException pastLimit) {
      throw Objects.requireNonNull(pastLimit.getCause());
    } catch (RuntimeException e) { // Such as a time zone that this runtime does not know.
      expand(LOOKUP);
      return new Node.Lost(id, Loss.thrown("making a " + kind, e));
    }
  }

  /** A later release may add kinds without a new version of the format. */
  private Node unknown(int id, String kind) throws IOException {
    expand(LOOKUP);
    return new Node.Lost(id, Loss.of("this Keel cannot load a " + PlainText.quote(name(kind))));
  }

  private Shape shape(Head head) throws IOException {
    if (head.size() > 2 + 3 * SaveFormat.MAX_FIELDS) {
      throw SaveFormat.pastLimit("more fields in a class", SaveFormat.MAX_FIELDS);
    }
    expand(LOOKUP);
    List<Shape.Member> members = new ArrayList<>();
    for (int i = 2; i < head.size(); i += 3) {
      members.add(
          new Shape.Member(name(head.text(i)), name(head.text(i + 1)), typeName(head.text(i + 2))));
    }
    return new Shape(typeName(head.text(0)), name(head.text(1)), List.copyOf(members));
  }

  private Node instance(int id, Head head, @Nullable Object[] parts) throws IOException {
    Shape shape = shapes.get(head.intAt(0));
    int fields = shape.members().size();
    String base = head.size() > 1 ? head.text(1) : "";
    CollectionKind collection = SaveFormat.collection(base);
    require(base.isEmpty() ? parts.length == fields : parts.length >= fields, "a wrong count");
    for (int i = 0; i < fields; i++) {
      // The restore sets these without looking. A static one can be omitted.
      Class<?> box = Widening.boxNamed(shape.members().get(i).type());
      require(
          box == null
              || box.isInstance(parts[i])
              || (id < in.roots && parts[i] instanceof SaveFormat.Reference),
          "a field of another type than it declares");
    }
    if (base.isEmpty()) {
      return new Node.Instance(id, shape, toLink(parts), null);
    }
    Node inherited;
    if (collection != null) {
      @Nullable Object[] contents = Arrays.copyOfRange(parts, fields, parts.length);
      inherited = items(nodeCount++, collection, head.from(2), contents);
    } else if (base.equals(SaveFormat.GENERATOR) && head.text(2).equals("Random")) {
      inherited = generator(nodeCount++, head.from(2));
    } else {
      inherited = unknown(nodeCount++, base);
    }
    return inherited instanceof Node.Lost lost
        ? new Node.Lost(id, lost.loss())
        : new Node.Instance(id, shape, toLink(Arrays.copyOf(parts, fields)), inherited);
  }

  private Node items(int id, CollectionKind kind, Head head, @Nullable Object[] parts)
      throws IOException {
    int slots = parts.length - (kind.hasComparator() ? 1 : 0);
    require(slots >= 0 && slots % kind.width == 0, "a wrong count");
    if (kind == CollectionKind.ENUM_SET || kind == CollectionKind.ENUM_MAP) {
      return new Node.Items(id, kind, toLink(parts), 0, typeName(head.text(0)), false);
    }
    int entries = slots / kind.width;
    int capacity =
        switch (kind) {
          case ARRAY_BLOCKING_QUEUE, HASH_MAP, HASH_SET, CONCURRENT_MAP, CONCURRENT_SET -> {
            expand(SLOT * Math.max(0, head.intAt(0) - 4L * entries - SMALL_TABLE));
            yield head.intAt(0);
          }
          case LINKED_BLOCKING_QUEUE, LINKED_BLOCKING_DEQUE -> head.intAt(0);
          // One that never grows has its collisions where KeyCosts expects them.
          case HASHTABLE, WEAK_MAP -> 2 * entries + 1;
          default -> 0;
        };
    require(capacity >= 0, "a negative capacity");
    return new Node.Items(id, kind, toLink(parts), capacity, null, false);
  }

  private Node wrapper(int id, WrapperKind kind, Head head, @Nullable Object[] parts)
      throws IOException {
    int count =
        switch (kind) {
          case IMMUTABLE_LIST, ATOMIC_ARRAY -> parts.length;
          case ENTRY, IMMUTABLE_ENTRY -> 2;
          default -> 1;
        };
    require(parts.length == count, "a wrong count");
    Class<?> type = SaveFormat.typeOf(kind);
    if (type == null) {
      type = ContainerReader.viewType(name(head.text(0)));
    }
    return type == null
        ? unknown(id, head.text(0))
        : new Node.Wrapper(id, kind, type.getName(), toLink(parts));
  }

  private Node generator(int id, Head head) throws IOException {
    expand(LOOKUP / 4);
    try {
      return SavedGenerators.join(id, head);
    } catch (ReflectiveOperationException | RuntimeException e) {
      return new Node.Lost(id, Loss.thrown("making a random generator", e));
    }
  }

  private @Nullable Object[] toLink(@Nullable Object[] parts) {
    unlinked.add(parts);
    return parts;
  }

  private void link() {
    for (@Nullable Object[] parts : unlinked) {
      for (int i = 0; i < parts.length; i++) {
        if (parts[i] instanceof SaveFormat.Reference reference) {
          parts[i] = objects.get(reference.number());
        }
      }
    }
  }

  /** Every use of a view goes through all those below it, and two kinds copy what they show. */
  private void checkViews() throws IOException {
    BitSet madeIntoSets = new BitSet();
    for (Object object : objects) {
      Object below = object;
      for (int depth = 0; below instanceof Node.Wrapper view && isLayer(view.kind()); depth++) {
        if (depth == SaveFormat.MAX_VIEWS) {
          throw SaveFormat.pastLimit("more views around one collection", SaveFormat.MAX_VIEWS);
        }
        below = view.parts()[0];
      }
      if (object instanceof Node.Wrapper view && below instanceof Node backing) {
        if (view.kind() == WrapperKind.ARRAY_AS_LIST) {
          expand(SLOT * (long) lengthOf(backing));
        } else if (view.kind() == WrapperKind.SET_FROM_MAP) {
          if (madeIntoSets.get(backing.id())) {
            throw new IOException("two sets that are made from one map");
          }
          madeIntoSets.set(backing.id());
        }
      }
    }
  }

  private static boolean isLayer(WrapperKind kind) {
    return kind.isView() || kind == WrapperKind.REVERSED_COMPARATOR;
  }

  private static int lengthOf(Node array) {
    return array instanceof Node.Elements elements ? elements.parts().length : 0;
  }

  private String typeName(String name) throws IOException {
    return typeNames.add(name) ? lookup(name) : name;
  }

  private String lookup(String name) throws IOException {
    expand(LOOKUP);
    return name(name);
  }

  private static String name(String name) throws IOException {
    if (name.length() > SaveFormat.MAX_NAME) {
      throw SaveFormat.pastLimit("a longer name", SaveFormat.MAX_NAME);
    }
    return name;
  }

  private void expand(long bytes) throws IOException {
    expansion += bytes;
    if (expansion > SaveFormat.MAX_EXPANSION) {
      throw SaveFormat.pastLimit("more bytes of expansion", SaveFormat.MAX_EXPANSION);
    }
  }

  private void require(boolean condition, String otherwise) throws IOException {
    if (!condition) {
      throw in.malformed(otherwise);
    }
  }
}
