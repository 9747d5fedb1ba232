package dev.keel.kernel.keep;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object on its way into the new version.
 *
 * <p>Outside a cycle it is {@linkplain #create created}, {@linkplain #fill filled} and {@linkplain
 * #complete completed} once, after all its parts. Inside one it may be filled several times.
 */
abstract sealed class Draft permits FieldsDraft, ArrayDraft, CollectionDraft, WrapperDraft {
  /** The slot of a problem that concerns the whole object. */
  static final int WHOLE = -1;

  static final Loss UNBUILT = Loss.of("it is in a cycle of which no object can be made first");

  /** What became of a part, as in "starts fresh", and why. */
  record Problem(int slot, String outcome, Loss loss) {}

  /** The class of the object, or an interface that stands for it. */
  final Class<?> type;

  /** Each is a value, a draft or a {@link Loss}; before planning it may be a node. */
  final @Nullable Object[] parts;

  /** The draft through which this one was first reached, which gives its path. */
  @Nullable Draft parent;

  int slotInParent;

  /** The slot of the kept field that the path starts with. */
  int keptSlot;

  /** Whether this depends on its parent as it does on its parts. */
  boolean tiedToParent;

  /** Whether it is part of a load, which can be given up. */
  boolean isFromFile;

  @Nullable Object instance;

  /** Why there is no instance and will be none. */
  @Nullable Loss failure;

  /** Whether the object and all that it reaches have their final contents. */
  boolean done;

  List<Problem> problems = List.of();

  /** Working space for {@link Components}. */
  int rank;

  int cursor;

  private final int @Nullable [] openSlots;
  private boolean discarded;
  private @Nullable Expected firstPlace;
  private List<Expected> laterPlaces = List.of();

  Draft(Class<?> type, @Nullable Object[] parts) {
    this(type, parts, null);
  }

  /**
   * @param openSlots the slots that may hold anything but a finished value, or null for all
   */
  Draft(Class<?> type, @Nullable Object[] parts, int @Nullable [] openSlots) {
    this.type = type;
    this.parts = parts;
    this.openSlots = openSlots;
  }

  final int openCount() {
    return openSlots == null ? parts.length : openSlots.length;
  }

  final int openSlot(int index) {
    return openSlots == null ? index : openSlots[index];
  }

  // Planning

  /** The types that the parts must have when the object stands in this place. */
  abstract Expected[] partTypes(Expected place);

  /** Which of the {@link #partTypes} applies to a slot. */
  abstract int typeIndex(int slot);

  /** Why the object cannot stand in this place, if it cannot. */
  @Nullable Loss misfit(Expected place) {
    return place.admits(type) ? null : Loss.misfit(type.getTypeName(), place.raw);
  }

  void attach(Draft owner, int slot) {
    parent = owner;
    slotInParent = slot;
    keptSlot = owner.parent == null ? slot : owner.keptSlot;
  }

  final boolean isPlaced() {
    return firstPlace != null;
  }

  /** Notes a place of the object, and returns whether that makes new demands on its parts. */
  final boolean enter(Expected place) {
    if (firstPlace == null) {
      firstPlace = place;
      return true;
    }
    if (!place.isGeneric() || place.equals(firstPlace) || laterPlaces.contains(place)) {
      return false;
    }
    laterPlaces = new ArrayList<>(laterPlaces);
    return laterPlaces.add(place);
  }

  final List<Expected> places() {
    List<Expected> places = new ArrayList<>(laterPlaces);
    places.add(Objects.requireNonNull(firstPlace));
    return places;
  }

  /** Called when the parts have been fitted. */
  void planned() {}

  /** Whether the slot holds the contents that the object has as a subclass of a collection. */
  boolean isInheritedPart(int slot) {
    return false;
  }

  // Assembly

  /** Whether the part must exist before this object can. */
  abstract boolean needs(int slot);

  /** Returns the object, or a {@link Loss}. */
  abstract Object create() throws Throwable;

  /** Puts in the parts that exist by now, replacing what an earlier call put in. */
  void fill() {}

  /** Gives initial values to the fields whose parts are lost. */
  void complete() {}

  /** Gives initial values to the fields whose containers have lost all they held. */
  void replaceEmptied() {}

  final boolean isDecided() {
    return instance != null || failure != null;
  }

  /** The value for a slot, or a {@link Loss}. */
  final @Nullable Object valueOf(int slot) {
    if (!(parts[slot] instanceof Draft draft)) {
      return parts[slot];
    }
    if (draft.failure != null) {
      return draft.failure;
    }
    return draft.instance != null ? draft.instance : UNBUILT;
  }

  /** If this is a container that has lost all it held, why it lost the first. */
  @Nullable Loss emptied() {
    return null;
  }

  // Warnings

  /** What a slot adds to a path, such as ".name" or "[3]". */
  abstract String step(int slot);

  final void note(int slot, String outcome, Loss loss) {
    tolerate(loss);
    if (problems.isEmpty()) {
      problems = new ArrayList<>();
    }
    problems.add(new Problem(slot, outcome, loss));
  }

  /** Ends a load that has run out of memory, or the game would go on with holes in its state. */
  final void tolerate(Loss loss) {
    if (isFromFile && loss.isOfMemory()) {
      throw new OutOfMemoryError(loss.detail());
    }
  }

  /** Withdraws the warnings about the contents of a container that was not used after all. */
  void discard() {
    discarded = true;
  }

  final boolean isDiscarded() {
    return discarded;
  }
}
