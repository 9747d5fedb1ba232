package dev.keel.kernel.keep;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One object of a captured graph. A node names classes and holds nothing that belongs to a bundle.
 *
 * <p>A <em>part</em> of a node is null, an {@linkplain JdkValues#isImmutable immutable value} or
 * another node. Parts are written while the graph is captured and never after. Nodes are compared
 * by {@link #id}.
 */
@SuppressWarnings("ArrayRecordComponent")
sealed interface Node {
  /** The node's number in its graph, counted from 0. */
  int id();

  /**
   * An object or a record.
   *
   * @param parts one for each of the shape's members
   * @param inherited the state of a superclass in the JDK: {@link Items} or a {@link Generator}
   */
  record Instance(int id, Shape shape, @Nullable Object[] parts, @Nullable Node inherited)
      implements Node {}

  /** An array of references. An array of primitives is a {@link Copy}. */
  record Elements(int id, String componentType, @Nullable Object[] parts) implements Node {}

  /**
   * A collection or a map.
   *
   * @param parts the elements, or keys and values in turn, in iteration order; then the comparator,
   *     if the kind has one
   * @param capacity the size of a hash table or the bound of a queue, otherwise 0
   * @param enumType the type of an EnumSet's elements or of an EnumMap's keys
   * @param detached whether the original was a view of a collection that could not be reached
   */
  record Items(
      int id,
      CollectionKind kind,
      @Nullable Object[] parts,
      int capacity,
      @Nullable String enumType,
      boolean detached)
      implements Node {}

  /**
   * An object of the JDK that is made from its parts, such as an Optional or a view.
   *
   * @param type the class or interface that the object offers
   */
  record Wrapper(int id, WrapperKind kind, String type, @Nullable Object[] parts) implements Node {}

  /** A private {@linkplain JdkValues#copy copy} of a mutable value that refers to nothing. */
  record Copy(int id, Object value) implements Node {}

  /** Any other serializable object of the JDK. These bytes never go to a file or come from one. */
  record Serial(int id, byte[] bytes) implements Node {}

  /** The state of a random generator that has no serial form. */
  record Generator(int id, String type, List<Object> state) implements Node {}

  /** An enum constant. */
  record Constant(int id, String type, String name) implements Node {}

  /** Whatever a static final field holds. */
  record StaticField(int id, String type, String name) implements Node {}

  /** A {@link Class} object. */
  record TypeLiteral(int id, String type) implements Node {}

  /** A handle, or another permanent object that is carried by reference. */
  record Shared(int id, Object value) implements Node {}

  /** An object of the engine, as {@link Boundary#export} named it. */
  record Token(int id, String type, Object token) implements Node {}

  /** In a save: a handle, as {@link Boundary#nameOf} named it. */
  record Named(int id, String name) implements Node {}

  /** From a save: a handle that had no name, and why it is lost if nothing stands in for it. */
  record Unnamed(int id, Loss loss) implements Node {}

  /** From a save: a value of the JDK, which each restore makes anew. */
  record Recipe(int id, Supplier<Object> maker) implements Node {}

  /** What could not be captured. */
  record Lost(int id, Loss loss) implements Node {}
}
