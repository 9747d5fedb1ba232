package dev.keel.kernel.keep;

import dev.keel.api.draw.Camera2D;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sprite;
import dev.keel.api.state.Handle;
import dev.keel.api.state.Verifiable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Guards one restore of a graph that came from a file. It sees each node before any class is
 * initialised or any object made for it.
 */
final class Screening {
  private static final int WIDENING_STEPS = 16;

  /** The characters of a reason that cost nothing. A file can make one far longer. */
  private static final int USUAL_REASON = 200;

  final KeyCosts costs = new KeyCosts(KeyCosts.MAX_STEPS, Composite::ofDraft);

  private final Map<List<Object>, Boolean> contradictions = new HashMap<>();
  private final Map<Loss, Loss> losses = new HashMap<>();
  private final Set<Object> widened = Collections.newSetFromMap(new IdentityHashMap<>());

  private final SavedTypes types;
  private final ClassFinder finder;
  private final Boundary boundary;

  Screening(SavedTypes types, ClassFinder finder, Boundary boundary) {
    this.types = types;
    this.finder = finder;
    this.boundary = boundary;
  }

  /** Why the node must not be restored in this place, or null if it may be. */
  @Nullable Loss refusal(Node node, Expected place) {
    try {
      if (node instanceof Node.Instance instance) {
        return refusal(instance.shape().name(), place, types::isObject);
      } else if (node instanceof Node.Constant constant) {
        return constant(constant, place);
      } else if (node instanceof Node.Items items && items.enumType() != null) {
        return refusal(items.enumType(), place.argument(0), types::isEnum);
      } else if (node instanceof Node.TypeLiteral literal) {
        return refusal(literal.type(), Expected.ANY, types::isLiteral);
      } else if (node instanceof Node.StaticField field) {
        return staticField(field, place);
      } else if (node instanceof Node.Copy copy) {
        return array(copy.value(), place);
      } else if (node instanceof Node.Token token) {
        return engineObject(token.type(), place);
      } else if (node instanceof Node.Named && !mayHold(place, Handle.class)) {
        return Loss.misfit("a handle", place.raw);
      }
      return null;
    } catch (RuntimeException | LinkageError e) {
      return Loss.thrown("looking for its class", e);
    }
  }

  /** Returns the one copy of a loss, as each byte or two of a file can cause another. */
  Loss account(Loss loss) {
    if (!costs.charge(Math.max(0, loss.reason().length() - USUAL_REASON))) {
      throw new SaveRefusedException(Objects.requireNonNull(costs.refusal()));
    }
    return losses.computeIfAbsent(loss, first -> first);
  }

  /** Makes the objects, or leaves the root as it was and throws. */
  void assemble(PluginDraft root) {
    boolean whole = false;
    try {
      Components.forEach(
          root,
          members -> {
            Assembly.assemble(members);
            members.forEach(Screening::verify);
            String refusal = costs.refusal();
            if (refusal != null) {
              throw new SaveRefusedException(refusal);
            }
          });
      whole = true;
    } finally {
      if (!whole) {
        root.undo();
      }
    }
  }

  /**
   * Drops the API's values that no constructor would have let through. Renderers hand them to
   * native code.
   */
  private static void verify(Draft draft) {
    try {
      if (draft.instance instanceof Pixels pixels) {
        byte[] bytes = Objects.requireNonNull(pixels.bytes(), "it has no bytes");
        Pixels.wrap(pixels.width(), pixels.height(), pixels.format(), bytes);
      } else if (draft.instance instanceof Camera2D camera) {
        camera.zoom(camera.zoom());
      } else if (draft.instance instanceof Verifiable value) {
        value.verify();
      } else if (draft.instance instanceof Sprite sprite && sprite.texture() == null) {
        draft.failure = Loss.of("its texture is lost");
        draft.discard();
      }
    } catch (RuntimeException e) {
      draft.failure = Loss.thrown("checking it", e);
    }
  }

  private @Nullable Loss refusal(String name, Expected place, Predicate<String> allowed) {
    Class<?> type = finder.find(name, place.raw);
    if (type == null) {
      return Loss.gone(name);
    }
    // A jar may carry a copy of a class that the host has too, and it is the host's that loads.
    boolean isImpostor = types.isOwn(type.getName()) && boundary.isPermanent(type);
    if (isImpostor ? !isFixed(type) : !allowed.test(type.getName())) {
      return SavedTypes.refusal(type.getName());
    }
    return place.admits(type) ? misfit(type, place) : Loss.misfit(type.getTypeName(), place.raw);
  }

  /** Why a class that the place admits does not suit its type arguments, if it does not. */
  @Nullable Loss misfit(Class<?> type, Expected place) {
    return place.isGeneric()
            && type != place.raw
            && !JdkValues.isJdk(type)
            && contradictions.computeIfAbsent(List.of(type, place), key -> contradicts(type, place))
        ? Loss.of(type.getTypeName() + " does not fit the type arguments of " + place.raw.getName())
        : null;
  }

  private static boolean contradicts(Class<?> type, Expected place) {
    try {
      return place.isContradictedBy(type);
    } catch (RuntimeException | LinkageError incomplete) {
      return false; // A signature names a class that is absent. The erased types stand.
    }
  }

  private static boolean isFixed(Class<?> type) {
    SavedTypes fixed = new SavedTypes(Set.of());
    return type.isEnum() ? fixed.isEnum(type.getName()) : fixed.isObject(type.getName());
  }

  private @Nullable Loss constant(Node.Constant constant, Expected place) {
    Loss refusal = refusal(constant.type(), place, types::isEnum);
    if (refusal != null) {
      return refusal;
    }
    Class<?> type = Objects.requireNonNull(finder.find(constant.type(), place.raw));
    if (!type.isEnum()) {
      return Loss.of(type.getName() + " is no longer an enum");
    }
    Field field = Leaves.staticFieldOf(type, constant.name());
    return field == null || field.getType() == type ? null : notAConstant(field);
  }

  private @Nullable Loss staticField(Node.StaticField node, Expected place) {
    Class<?> type = finder.find(node.type(), Object.class);
    if (type == null) {
      return Loss.gone(node.type());
    } else if (!types.isOwn(type.getName()) || boundary.isPermanent(type)) {
      return SavedTypes.refusal(type.getName());
    }
    Field field = Leaves.staticFieldOf(type, node.name());
    if (field == null) {
      return null;
    } else if (!Modifier.isFinal(field.getModifiers()) || field.getType().isPrimitive()) {
      return notAConstant(field);
    }
    return mayHold(place, field.getType())
        ? null
        : Loss.misfit(field.getType().getTypeName(), place.raw);
  }

  /** An array is copied for each place that wants it wider, and only the first copy is free. */
  private @Nullable Loss array(Object array, Expected place) {
    if (place.admits(array.getClass())) {
      return null;
    }
    return place.raw.isArray()
            && Widening.widensArray(array, place.component().raw)
            && costs.charge(widened.add(array) ? 0 : (long) WIDENING_STEPS * Array.getLength(array))
        ? null
        : Loss.misfit(array.getClass().getTypeName(), place.raw);
  }

  /** A save can ask only for the service that the field itself declares. */
  private static @Nullable Loss engineObject(String token, Expected place) {
    String service = token.substring(token.indexOf(':') + 1);
    return !token.contains(":")
            || service.equals(place.raw.getName())
            || service.equals(place.argument(0).raw.getName())
        ? null
        : Loss.misfit(service, place.raw);
  }

  private static boolean mayHold(Expected place, Class<?> declared) {
    return place.admits(declared) || declared.isAssignableFrom(place.raw);
  }

  private static Loss notAConstant(Field field) {
    return Loss.of(field.getDeclaringClass().getName() + "." + field.getName() + " is no constant");
  }
}
