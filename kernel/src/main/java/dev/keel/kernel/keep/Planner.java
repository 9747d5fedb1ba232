package dev.keel.kernel.keep;

import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Fits a captured graph to the new classes, from the plugin down. Each node becomes a draft, a
 * finished value or a loss, and each part is checked against the full type of its place.
 */
final class Planner {
  private record Visit(Draft draft, Expected place) {}

  private final @Nullable Screening screening;

  /** What each node has become, by id. */
  private final @Nullable Object[] outcomes;

  private final IdentityHashMap<Shape, Object> matches = new IdentityHashMap<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final Deque<Visit> pending = new ArrayDeque<>();
  private final ClassFinder finder;
  private final Leaves leaves;
  private final Node.Instance root;

  /**
   * @param screening null unless the graph came from a file
   */
  Planner(
      Node.Instance root,
      int nodeCount,
      ClassFinder finder,
      Leaves leaves,
      @Nullable Screening screening) {
    this.root = root;
    this.screening = screening;
    this.outcomes = new Object[nodeCount];
    this.finder = finder;
    this.leaves = leaves;
  }

  /** The drafts, nearest to the plugin first. The first is that of the plugin itself. */
  List<Draft> plan(Object plugin, Layout kept) {
    Draft first = new PluginDraft(root, new FieldMatch(root.shape(), kept, finder), plugin);
    outcomes[root.id()] = first;
    first.isFromFile = screening != null;
    drafts.add(first);
    first.enter(Expected.ANY);
    pending.add(new Visit(first, Expected.ANY));
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      Draft draft = visit.draft();
      if (fitParts(draft, visit.place(), true)) {
        // An object in several places must suit them all, and what one widened another may refuse.
        for (Expected place : draft.places()) {
          if (!place.equals(visit.place())) {
            fitParts(draft, place, false);
          }
        }
      }
      draft.planned();
    }
    return drafts;
  }

  /** Returns whether a number was widened. */
  private boolean fitParts(Draft owner, Expected place, boolean mayWiden) {
    Expected[] types = owner.partTypes(place);
    @Nullable Object[] parts = owner.parts;
    boolean widened = false;
    for (int i = 0, count = owner.openCount(); i < count; i++) {
      int slot = owner.openSlot(i);
      Expected type = types[owner.typeIndex(slot)];
      Object part = parts[slot];
      if (part != null && part.getClass() == type.boxed && !type.isGeneric()) {
        continue;
      }
      if (part instanceof Node node) {
        part = outcomeOf(node, type, owner, slot);
      }
      if (screening != null && part != null && !(part instanceof Loss)) {
        Loss misfit =
            screening.misfit(part instanceof Draft draft ? draft.type : part.getClass(), type);
        part = misfit != null ? misfit : part;
      }
      if (part == null) {
        part = type.raw.isPrimitive() ? Loss.misfit("null", type.raw) : null;
      } else if (part instanceof Draft draft) {
        part = place(draft, type, owner, slot);
      } else if (mayWiden && Widening.widens(part.getClass(), type.boxed)) {
        part = Widening.widen(part, type.boxed);
        widened = true;
      } else if (!(part instanceof Loss)) {
        part = check(part, type);
      }
      if (screening != null && part instanceof Loss loss) {
        owner.tolerate(loss);
        part = screening.account(loss);
      }
      parts[slot] = part;
    }
    return widened;
  }

  private static Object check(Object value, Expected type) {
    if (!type.admits(value.getClass())) {
      return Loss.misfit(value.getClass().getTypeName(), type.raw);
    }
    if (value instanceof Class<?> literal
        && type.raw == Class.class
        && !type.argument(0).admits(Widening.boxOf(literal))) {
      return Loss.misfit(literal.getTypeName(), type.argument(0).raw);
    }
    return value;
  }

  private Object place(Draft draft, Expected type, Draft owner, int slot) {
    Loss misfit = draft.misfit(type);
    if (misfit != null) {
      return misfit;
    }
    if (!draft.isPlaced()) {
      draft.isFromFile = owner.isFromFile;
      draft.attach(owner, slot);
      drafts.add(draft);
    }
    if (draft.enter(type) && draft.openCount() > 0) {
      pending.add(new Visit(draft, type));
    }
    return draft;
  }

  private Object outcomeOf(Node node, Expected type, Draft owner, int slot) {
    Object outcome = outcomes[node.id()];
    // An array is made again if only one of its two fields was widened.
    if (outcome != null && (!(node instanceof Node.Copy) || type.admits(outcome.getClass()))) {
      return outcome;
    }
    Loss refusal = screening == null ? null : screening.refusal(node, type);
    if (refusal != null) {
      return refusal; // It may yet fit another place.
    }
    Object begun = begin(node, type, owner, slot);
    outcomes[node.id()] = outcome == null ? begun : outcome;
    return begun;
  }

  private Object begin(Node node, Expected type, Draft owner, int slot) {
    try {
      if (node instanceof Node.Instance instance) {
        return beginInstance(instance, type);
      } else if (node instanceof Node.Elements array) {
        Class<?> component = finder.find(array.componentType(), type.component().raw);
        return component == null && !type.raw.isArray()
            ? Loss.gone(array.componentType())
            : new ArrayDraft(array, component, type);
      } else if (node instanceof Node.Items items) {
        return beginItems(items, type, owner.isInheritedPart(slot) ? owner.type : null);
      } else if (node instanceof Node.Wrapper wrapper) {
        return new WrapperDraft(
            wrapper, Objects.requireNonNull(finder.find(wrapper.type(), type.raw)));
      }
      return leaves.restore(node, type);
    } catch (Throwable thrown) {
      return Loss.thrown("making it", thrown);
    }
  }

  private Object beginItems(Node.Items items, Expected type, @Nullable Class<?> subclass) {
    Class<?> enumType = null;
    if (items.enumType() != null) {
      enumType = finder.find(items.enumType(), type.argument(0).raw);
      if (enumType == null) {
        return Loss.gone(items.enumType());
      }
    }
    return new CollectionDraft(
        items, enumType, subclass, screening == null ? null : screening.costs);
  }

  private Object beginInstance(Node.Instance node, Expected type) throws Throwable {
    Object found = matches.get(node.shape());
    if (found == null) {
      found = match(node, type);
      matches.put(node.shape(), found);
    }
    if (!(found instanceof FieldMatch match)) {
      return found;
    }
    if (match.layout.isRecord) {
      return new RecordDraft(node, match);
    }
    ObjectDraft draft = new ObjectDraft(node, match);
    Loss orphaned = match.hasNewHiddenField ? draft.findEnclosing(drafts.get(0)) : null;
    return orphaned != null ? orphaned : draft;
  }

  /** A {@link FieldMatch} or a {@link Loss}, which holds for every object of the node's class. */
  private Object match(Node.Instance node, Expected place) {
    Shape shape = node.shape();
    Class<?> type = finder.find(shape.name(), place.raw);
    if (type == null) {
      return Loss.gone(shape.name());
    }
    if (type.isEnum() || Modifier.isAbstract(type.getModifiers())) {
      return Loss.of(type.getName() + " is now " + (type.isEnum() ? "an enum" : "abstract"));
    }
    try {
      // Initialised here so that a failure is reported once, with its cause.
      Layout layout = Layout.of(Class.forName(type.getName(), true, type.getClassLoader()));
      if (!layout.shape.origin().equals(shape.origin())) {
        return Loss.of(shape.name() + " is now another anonymous class");
      }
      Class<?> base = node.inherited() == null ? null : Random.class;
      if (layout.jdkBase
          != (node.inherited() instanceof Node.Items items ? items.kind().type : base)) {
        return Loss.of("the superclass of " + type.getName() + " has changed");
      }
      return new FieldMatch(shape, layout, finder);
    } catch (Throwable thrown) {
      return Loss.thrown("loading " + type.getName(), thrown);
    }
  }
}
