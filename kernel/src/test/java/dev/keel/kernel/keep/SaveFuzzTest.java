package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Whatever the bytes, a load ends in a plain refusal or in fields that hold what they declare. */
class SaveFuzzTest {
  private static final byte[] SEED = Save.of(Everything.VERSION.playedGame()).body();

  private static final Version TYPED =
      Version.ofGame(
          """
          enum Tint { RED }
          record Pair(Object a, List<String> b) {}
          static class Orc { Orc a; Object b; }
          static class Bag extends HashSet<Object> { Object a, b; }
          @Keep List<Orc> orcs; @Keep Map<Pair, Set<Tint>> map; @Keep Object any; @Keep Collection<String[]> texts;
          Object show() {
            if (orcs != null) for (Orc orc : orcs) {}
            if (texts != null) for (String[] text : texts) {}
            if (map != null) map.forEach((key, tints) -> {
              if (tints != null) for (Tint tint : tints) {}
              if (key != null && key.b() != null) for (String text : key.b()) {}
            });
            return "typed";
          }
          """);

  /** Returns whether it was parsed. */
  private static boolean loads(byte[] body, Object game) {
    try {
      Save.load(body, game);
      return true;
    } catch (IOException refused) {
      assertThat(refused.getMessage()).isNotBlank().hasLineCount(1);
      return false;
    }
  }

  @Example
  void everyTruncationIsRefused() {
    for (int length = 0; length < SEED.length; length++) {
      byte[] cut = Arrays.copyOf(SEED, length);
      assertThatThrownBy(() -> SavedState.decode(cut)).isInstanceOf(IOException.class);
    }
  }

  @Property(tries = 4000, seed = "20260101")
  void damagedBytesNeverThrowAnythingElse(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] body = SEED.clone();
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int at = random.nextInt(body.length - 8);
      switch (random.nextInt(4)) {
        case 0 -> body[at] = (byte) random.nextInt();
        case 1 -> body[at] = (byte) (body[at] + (random.nextBoolean() ? 1 : -1));
        case 2 -> body[at] = (byte) random.nextInt(13);
        default ->
            System.arraycopy(SEED, random.nextInt(body.length - 8), body, at, random.nextInt(8));
      }
    }
    Statistics.collect(loads(body, Everything.VERSION.newGame()));
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 10));
  }

  @Property(tries = 6000, seed = "20260102")
  void wellFormedNonsenseLeavesEveryFieldOfItsType(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Forgery forged = new Forgery();
    int count = 1 + random.nextInt(12);
    Supplier<Object> any =
        () ->
            switch (random.nextInt(8)) {
              case 0 -> null;
              case 1 -> "text";
              case 2 -> Integer.valueOf(random.nextInt(3));
              default -> new SaveFormat.Reference(random.nextInt(count + 1));
            };
    IntFunction<Object[]> parts = length -> Stream.generate(any).limit(length).toArray();
    for (int i = 0; i < count; i++) {
      switch (random.nextInt(8)) {
        case 0, 1, 2 -> {
          CollectionKind kind = pick(random, CollectionKind.values());
          List<?> head =
              kind.name().startsWith("ENUM")
                  ? List.of("demo.Game$Tint")
                  : List.of(random.nextInt(9));
          forged.add(
              SaveFormat.nameOf(kind),
              head,
              parts.apply(random.nextInt(4) * kind.width + (kind.hasComparator() ? 1 : 0)));
        }
        case 3, 4 -> {
          WrapperKind kind = pick(random, WrapperKind.values());
          String view =
              "java.util." + pick(random, "List", "Set", "Map", "Collection", "SortedMap", "Queue");
          forged.add(
              SaveFormat.nameOf(kind),
              List.of(view),
              parts.apply(kind.name().endsWith("ENTRY") ? 2 : 1));
        }
        case 5 ->
            forged.add(
                "object",
                forged.shape("demo.Game$" + pick(random, "Pair", "Orc"), "a", "b"),
                parts.apply(2));
        case 6 ->
            forged.add(
                "array",
                List.of(
                    pick(
                        random,
                        "java.lang.String",
                        "java.lang.Object",
                        "int",
                        "void",
                        "[[I",
                        "[L;")),
                parts.apply(2));
        default ->
            forged.add(
                "object",
                List.of(forged.shape("demo.Game$Bag", "a", "b").get(0), "HashSet", 0),
                parts.apply(4));
      }
    }
    Object game = TYPED.newGame();
    Statistics.collect(
        loads(
            forged.with(pick(random, "orcs", "map", "any", "texts"), new SaveFormat.Reference(1)),
            game));
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 50));
    assertThat(Version.call(game, "show")).isEqualTo("typed");
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
