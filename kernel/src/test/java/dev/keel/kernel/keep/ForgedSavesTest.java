package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.state.Restored;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saves that were made to do harm. A test that takes the timeout has found a way to do it. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ForgedSavesTest {
  /** Set by the initialiser of every class that must stay untouched. */
  private static final String ALARM = "keel.test.initialised";

  private static final List<Integer> NO_CAPACITY = List.of(0);

  private static final Version GAME =
      Version.ofGame(
          List.of("dev.keel.api.draw"),
          """
          static class Trap { static final Object ONE = System.setProperty("%1$s", "class"); }
          enum Snare { A; static { System.setProperty("%1$s", "enum"); } }
          enum Tint { RED }
          static class Orc { static Orc boss = new Orc(); }
          interface Source<T> {}
          static class Base<T> implements Source<T> {}
          static class Numbers extends Base<Integer> {}
          static class Mine extends Base<Orc> { static { System.setProperty("%1$s", "generic"); } }
          static class Sorted<T extends Comparable<T>> extends Base<T> {}
          record Sources(Object first, Source<String> texts, Source<? extends Number> numbers, Source<? extends Orc> orcs) {}
          @Keep Source<String> texts;
          record Pair(Object a, Object b) {}
          record Both(int[] narrow, List<long[]> wide) {}
          static class Tags { Object a, b; Object getB() { return b; } public int hashCode() { return Objects.hash(a, getB()); } }
          @Keep Object any = "initial"; @Keep Orc orc; @Keep List<String> names; @Keep Set<Tint> tints;
          @Keep Both both; @Keep Pixels pixels; @Keep int other = 1;
          Object show() { return any; }
          """
              .formatted(ALARM));

  static final class Outsider {
    static final Object ONE = System.setProperty(ALARM, "outsider");
  }

  enum Outside {
    A;

    static {
      System.setProperty(ALARM, "outside");
    }
  }

  private final Forgery forged = new Forgery();

  @AfterEach
  void noClassWasInitialised() {
    assertThat(System.clearProperty(ALARM)).isNull();
  }

  private Restored load(String field, Object value) throws IOException {
    Object game = GAME.reloaded().newGame();
    Restored restored = Save.load(forged.with(field, value), game);
    if (!restored.applied()) {
      assertThat(Version.call(game, "show")).isEqualTo("initial");
    }
    return restored;
  }

  private void assertLost(String field, Object value, String reason) throws IOException {
    assertThat(load(field, value).warnings())
        .singleElement()
        .asString()
        .startsWith(field)
        .contains(reason);
  }

  private void assertRefused(Object value, String reason) throws IOException {
    Restored restored = load("any", value);
    assertThat(restored.applied()).isFalse();
    assertThat(restored.warnings()).singleElement().asString().contains(reason);
  }

  private void assertMalformed(Object value, String reason) {
    assertThatThrownBy(() -> SavedState.decode(forged.with("any", value)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(reason);
  }

  private Object instanceOf(String type) {
    return forged.add("object", forged.shape(type));
  }

  @Test
  void noClassOfAnotherJarIsEvenLoaded() throws IOException {
    String outsider = Outsider.class.getName();
    String gone = "is not in the new version";
    assertLost("any", instanceOf(outsider), gone);
    assertLost("any", forged.add("static", List.of(outsider, "ONE")), gone);
    assertLost("any", forged.add("class", List.of(outsider)), gone);
    assertLost("any", forged.add("enum", List.of(Outside.class.getName(), "A")), gone);
    assertLost("any", forged.add("EnumSet", List.of(Outside.class.getName())), gone);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.lang.ProcessBuilder",
        "java.lang.Thread",
        "java.util.HashMap",
        "dev.keel.api.draw.Texture",
        "dev.keel.api.draw.DrawList",
        "org.joml.MemUtil$MemUtilUnsafe"
      })
  void ofTheJdkAndTheApiOnlyTheFixedSetIsMade(String type) throws IOException {
    assertLost("any", instanceOf(type), "a save cannot hold a " + type);
    assertLost("any", forged.add("class", List.of(type)), "a save cannot hold a " + type);
    assertLost("any", forged.add("static", List.of(type, "x")), "a save cannot hold a " + type);
  }

  @Test
  void thePluginsOwnClassIsNotInitialisedWhereItDoesNotFit() throws IOException {
    assertLost("orc", instanceOf("demo.Game$Trap"), "does not fit");
    assertLost(
        "names",
        forged.add("ArrayList", NO_CAPACITY, "a", instanceOf("demo.Game$Trap")),
        "does not fit");
    assertLost("orc", forged.add("enum", List.of("demo.Game$Snare", "A")), "does not fit");
    assertLost("orc", forged.add("static", List.of("demo.Game$Snare", "A")), "does not fit");
    assertLost("tints", forged.add("EnumSet", List.of("demo.Game$Snare")), "does not fit");
    assertLost(
        "any", forged.add("TreeSet", NO_CAPACITY, instanceOf("demo.Game$Trap")), "does not fit");
    assertLost("any", forged.add("enum", List.of("demo.Game$Trap", "ONE")), "no longer an enum");
  }

  @Test
  void theArgumentsThatAClassGivesItsSupertypeMustFitToo() throws IOException {
    assertLost("texts", instanceOf("demo.Game$Mine"), "does not fit the type arguments");
    Object numbers = instanceOf("demo.Game$Numbers");
    List<Integer> shape = forged.shape("demo.Game$Sources", "first", "texts", "numbers", "orcs");
    assertLost(
        "any",
        forged.add("object", shape, numbers, numbers, numbers, instanceOf("demo.Game$Sorted")),
        "any.texts starts fresh as null: demo.Game$Numbers does not fit the type arguments");
  }

  @Test
  void onlyConstantsAreReachedByName() throws IOException {
    assertLost("any", forged.add("enum", List.of("demo.Game$Tint", "$VALUES")), "is no constant");
    assertLost("orc", forged.add("static", List.of("demo.Game$Orc", "boss")), "is no constant");
    assertLost("any", forged.add("engine", List.of("service:java.lang.Runnable")), "does not fit");
    assertLost("orc", forged.add("handle", List.of("test:1")), "a handle does not fit");
    assertLost("any", forged.add("unmodifiable", List.of("java.lang.String"), "x"), "cannot load");
  }

  @Test
  void aKindFromALaterReleaseCostsOnlyItsOwnValue() throws IOException {
    assertLost(
        "any",
        forged.add("serial", List.of(new byte[] {(byte) 0xac, (byte) 0xed, 0, 5}), 1),
        "this Keel cannot load a \"serial\"");
  }

  @Test
  void aGeneratorsStateMustBeLikeARealOne() throws IOException {
    List<List<?>> heads =
        List.of(
            List.of("SecureRandom"),
            List.of(
                "Random", "seed", "text", "nextNextGaussian", 0.0, "haveNextNextGaussian", false),
            List.of("SplittableRandom", "seed", 1L),
            List.of("L64X1024MixRandom", "a", 1L, "s", 1L, "x", new long[2], "p", 0),
            List.of("L64X1024MixRandom", "a", 1L, "s", 1L, "x", new long[16], "p", 16));
    for (List<?> head : heads) {
      assertLost("any", forged.add("generator", head), "making a random generator threw");
    }
    assertThat(
            load(
                    "any",
                    forged.add(
                        "generator",
                        List.of("L64X1024MixRandom", "a", 1L, "s", 1L, "x", new long[16], "p", 15)))
                .warnings())
        .isEmpty();
  }

  @Test
  void pixelsWithTooFewBytesNeverReachARenderer() throws IOException {
    List<Integer> shape =
        forged.shape("dev.keel.api.draw.Pixels", "width", "height", "format", "bytes");
    Object format = forged.add("enum", List.of("dev.keel.api.draw.PixelFormat", "RGBA"));
    Object pixels =
        forged.add("object", shape, 4096, 4096, format, forged.add("data", List.of(new byte[4])));
    assertLost("pixels", pixels, "4 bytes do not fit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HashSet",
        "Set.of",
        "CopyOnWriteArraySet",
        "ConcurrentHashMap.newKeySet",
        "Hashtable",
        "WeakHashMap"
      })
  void keysThatAllCollideAreRefused(String kind) throws IOException {
    List<Integer> pair = forged.shape("demo.Game$Pair", "a", "b");
    Object[] keys =
        IntStream.range(0, 100_000).mapToObj(i -> forged.add("object", pair, i, -31 * i)).toArray();
    assertRefused(
        forged.add(kind, NO_CAPACITY, keys), "more steps of hashing, comparing and copying");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"List.of", "ArrayList", "SimpleEntry", "demo.Game$Pair", "demo.Game$Tags"})
  void aKeyThatDoublesAtEveryLevelIsRefused(String kind) throws IOException {
    List<Integer> head = kind.startsWith("demo") ? forged.shape(kind, "a", "b") : NO_CAPACITY;
    Object key = "leaf";
    for (int level = 0; level < 100; level++) {
      key = forged.add(kind.startsWith("demo") ? "object" : kind, head, key, key);
    }
    assertRefused(forged.add("HashSet", NO_CAPACITY, key, "other"), "more steps");
  }

  @Test
  void aKeyThatIsDeepOrHoldsItselfIsRefused() throws IOException {
    Object deep = "leaf";
    for (int level = 0; level < 100_000; level++) {
      deep = forged.add("Optional", List.of(), deep);
    }
    assertThat(load("any", deep)).isEqualTo(new Restored(true, List.of()));
    assertRefused(forged.add("HashSet", NO_CAPACITY, deep), "nested deeper than the limit of 256");
    Object loop = forged.add("ArrayList", NO_CAPACITY, forged.next());
    assertRefused(forged.add("HashSet", NO_CAPACITY, loop), "nested deeper");
  }

  @Test
  void oneLargeValueCannotBeUsedWithoutEnd() throws IOException {
    Object[] same = new Object[100_000];
    Arrays.fill(same, "x".repeat(1 << 20));
    same[same.length - 1] = null;
    assertRefused(forged.add("PriorityQueue", NO_CAPACITY, same), "more steps");
    Object[] arrays = new Object[100_000];
    Arrays.fill(arrays, forged.add("data", List.of(new int[1 << 16])));
    assertLost("names", forged.add("ArrayList", NO_CAPACITY, arrays), "(and 99999 more)");
    Object wide = forged.add("ArrayList", NO_CAPACITY, arrays);
    Object both =
        forged.add("object", forged.shape("demo.Game$Both", "narrow", "wide"), arrays[0], wide);
    assertThat(load("both", both).warnings()).singleElement().asString().contains("more steps");
    for (int i = 0; i < 300; i++) {
      forged.add("StringBuilder", List.of(same[0]));
    }
    assertMalformed(null, "more bytes of expansion");
  }

  @ParameterizedTest
  @ValueSource(strings = {"HashMap", "ConcurrentHashMap", "ArrayBlockingQueue"})
  void aCapacityTakesNoMemoryOnItsWord(String kind) {
    assertMalformed(
        forged.add(kind, List.of(1 << 30)),
        "more bytes of expansion than the limit of 268,435,456");
  }

  @Test
  void aLongNameIsNotCopiedForEachUse() throws IOException {
    Object[] uses = new Object[1_000_000];
    Arrays.fill(uses, instanceOf("x".repeat(4000)));
    assertRefused(forged.add("ArrayList", NO_CAPACITY, uses), "more steps");
  }

  @Test
  void aPluginIsNotMatchedWithTheRunningGameOverAndOver() throws IOException {
    byte[] body = forged.with("any", instanceOf("demo.Game"));
    ByteBuffer.wrap(body).putInt(1, 2);
    assertThatThrownBy(() -> SavedState.decode(body)).hasMessage("two roots of one class");
  }

  @Test
  void aViewOfItselfIsRefused() {
    assertMalformed(
        forged.add("synchronized", List.of("java.util.List"), forged.next()), "more views");
  }

  @Test
  void countsAreRefusedFromTheHeaderAndLengthsByTheBytesLeft() throws IOException {
    byte[] body = forged.with("any", forged.add("data", List.of(new long[1])));
    Map<Integer, String> counts =
        Map.of(
            5,
            "more objects than the limit of 2,097,152",
            9,
            "more values than the limit of 33,554,432");
    counts.forEach(
        (offset, message) -> {
          byte[] header =
              ByteBuffer.wrap(Arrays.copyOf(body, 13)).putInt(offset, Integer.MAX_VALUE).array();
          assertThatThrownBy(() -> SavedState.decode(header)).hasMessage(message);
        });
    body[body.length - 10] = 0x7f;
    assertThatThrownBy(() -> SavedState.decode(body))
        .hasMessageStartingWith("a length beyond its end");
  }
}
