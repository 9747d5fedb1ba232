package dev.keel.kernel.keep;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A random generator in a save: its algorithm, then each word of its state by name. The JDK moves
 * these classes between releases, so their names are not used.
 */
final class SavedGenerators {
  private static final Set<String> ALGORITHMS =
      Set.of(
          "Random",
          "SplittableRandom",
          "L32X64MixRandom",
          "L64X128MixRandom",
          "L64X128StarStarRandom",
          "L64X256MixRandom",
          "L64X1024MixRandom",
          "L128X128MixRandom",
          "L128X256MixRandom",
          "L128X1024MixRandom",
          "Xoroshiro128PlusPlus",
          "Xoshiro256PlusPlus");

  private SavedGenerators() {}

  /** The head of the generator's entry, or null if its algorithm is not one of those above. */
  static @Nullable List<Object> split(Node.Generator generator)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName(generator.type());
    if (!ALGORITHMS.contains(type.getSimpleName())) {
      return null;
    }
    List<Object> head = new ArrayList<>(List.of(type.getSimpleName()));
    Iterator<Object> state = generator.state().iterator();
    for (Field field : Generators.stateOf(type)) {
      Object word = state.next();
      head.add(field.getName());
      head.add(word instanceof AtomicLong seed ? Long.valueOf(seed.get()) : word);
    }
    return head;
  }

  /**
   * The state goes into the object unchecked, so each word must be just like that of a new
   * generator. Throws if one is not.
   */
  static Node.Generator join(int id, SavedValues.Head head) throws ReflectiveOperationException {
    if (!ALGORITHMS.contains(head.text(0))) {
      throw new IllegalArgumentException("its algorithm is unknown");
    }
    Map<String, Object> words = new HashMap<>();
    for (int i = 1; i < head.size(); i += 2) {
      words.put(head.text(i), head.get(i + 1, Object.class));
    }
    RandomGenerator model = RandomGenerator.of(head.text(0));
    Iterator<Object> models = Generators.read(model, model.getClass()).iterator();
    List<Object> state = new ArrayList<>();
    for (Field field : Generators.stateOf(model.getClass())) {
      Object like = models.next();
      Object word = words.get(field.getName());
      if (like instanceof AtomicLong && word instanceof Long seed) {
        word = new AtomicLong(seed);
      }
      if (word == null
          || word.getClass() != like.getClass()
          || (word instanceof long[] array && array.length != ((long[]) like).length)
          || (word instanceof Integer index && !fitsArray(index, words.values()))) {
        throw new IllegalArgumentException("its " + field.getName() + " is wrong");
      }
      state.add(word);
    }
    return new Node.Generator(id, model.getClass().getName(), List.copyOf(state));
  }

  /** In the generators that have an array, the one int is a position in it. */
  private static boolean fitsArray(int index, Collection<Object> words) {
    return words.stream()
        .noneMatch(word -> word instanceof long[] array && (index < 0 || index >= array.length));
  }
}
