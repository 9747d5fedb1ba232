package dev.keel.kernel.keep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a capture whose keys a load would refuse. Only the live keys tell their hash codes, so
 * this is part of the capture, and holds the plugin's objects until that ends.
 */
final class LoadForecast {
  @SuppressWarnings("ArrayRecordComponent")
  private record Keyed(Node.Items node, @Nullable Object[] live, boolean isInherited) {}

  private final IdentityHashMap<Shape, Class<?>> classes = new IdentityHashMap<>();
  private final List<Keyed> collections = new ArrayList<>();

  void meet(Layout layout) {
    classes.put(layout.shape, layout.type);
  }

  /** Takes a node whose parts are still the live objects. */
  void meet(Node node) {
    Node contents = node instanceof Node.Instance instance ? instance.inherited() : node;
    if (contents instanceof Node.Items items) {
      collections.add(
          new Keyed(
              items,
              items.kind().isKeyed() ? items.parts().clone() : items.parts(),
              node instanceof Node.Instance));
    }
  }

  /** Throws a {@link SaveRefusedException} if the finished graph is past a limit. */
  void check() {
    KeyCosts costs = new KeyCosts(KeyCosts.MAX_SAVED_STEPS, this::open);
    for (Keyed keyed : collections) {
      CollectionKind kind = keyed.node().kind();
      @Nullable Object[] live = keyed.live();
      if (!costs.chargeFill(kind, keyed.node().parts(), slot -> live[slot], keyed.isInherited())) {
        String keys = live.length == 0 || live[0] == null ? "" : " of " + nameOf(live[0]);
        throw new SaveRefusedException(
            costs.refusal() + ", in a " + SaveFormat.nameOf(kind) + keys);
      }
    }
  }

  private static String nameOf(Object key) {
    return key.getClass().getTypeName();
  }

  private @Nullable Object open(@Nullable Object part) {
    if (part instanceof Node.Instance object) {
      List<Shape.Member> fields = object.shape().members();
      @Nullable Object[] parts = object.parts();
      if (object.inherited() instanceof Node.Items) {
        parts = Arrays.copyOf(parts, parts.length + 1);
        parts[fields.size()] = object.inherited();
      }
      return new Composite(
          Composite.Form.FIELDS,
          Objects.requireNonNull(classes.get(object.shape())),
          parts,
          slot -> slot < fields.size() ? fields.get(slot).name() : null);
    } else if (part instanceof Node.Items items) {
      return Composite.of(items.kind(), items.parts());
    } else if (part instanceof Node.Elements array) {
      return new Composite(Composite.Form.ARRAY, Object[].class, array.parts());
    } else if (part instanceof Node.Wrapper wrapper) {
      Class<?> type = SaveFormat.typeOf(wrapper.kind());
      return new Composite(
          wrapper.kind().isView() ? Composite.Form.VIEW : Composite.Form.OTHER,
          type != null ? type : Objects.requireNonNull(ContainerReader.viewType(wrapper.type())),
          wrapper.parts());
    }
    return part instanceof Node.Copy copy ? copy.value() : part;
  }
}
