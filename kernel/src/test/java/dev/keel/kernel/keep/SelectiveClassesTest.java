package dev.keel.kernel.keep;

import org.junit.jupiter.api.Test;

class SelectiveClassesTest {
  private static final String SCREEN =
      "interface Screen extends dev.keel.api.state.SelectivelyKept {}\n";

  @Test
  void onlyMarkedFieldsAreCarriedAndTheOthersStartAnewWithoutAWarning() {
    String members =
        SCREEN
            + """
            static class Base { @Keep int inherited; int forgotten = 1; }
            static class Play extends Base implements Screen {
              @Keep int score; @Keep transient int both; int speed = %d; int unset;
              Runnable callback; final List<String> cache = new ArrayList<>();
            }
            @Keep List<Play> screens = new ArrayList<>();
            void play() {
              Play p = new Play(); screens.add(p);
              p.inherited = p.forgotten = p.score = p.both = p.speed = p.unset = 9;
              p.callback = () -> {}; p.cache.add("old");
            }
            Object show() {
              Play p = screens.get(0);
              return new Object[] {
                p.inherited, p.score, p.both, p.forgotten, p.speed, p.unset, p.callback, p.cache};
            }
            """;
    Swap.of(members.formatted(3), members.formatted(4)).shows("[9, 9, 9, 1, 4, 0, null, []]");
  }

  @Test
  void whatAMarkedFieldReachesIsKeptWholeAndInitialisersSeeIt() {
    Swap.reload(
            SCREEN
                + """
                static class World { int wave; Play play; }
                record Hud(World world) {}
                static class Play implements Screen {
                  @Keep final World world = new World();
                  final Hud hud = new Hud(world);
                }
                @Keep Play play = new Play();
                void play() { play.world.wave = 7; play.world.play = play; }
                Object show() {
                  return List.of(play.hud.world().wave, play.hud.world() == play.world, play.world.play == play);
                }
                """)
        .shows("[7, true, true]");
  }

  @Test
  void aForgottenMarkOnAConstructorsArgumentIsNamed() {
    Swap.reload(
            SCREEN
                + """
                static class Play implements Screen {
                  final String level; transient String rewired;
                  Play(String level) { this.level = level; rewired = level; }
                }
                @Keep Play play;
                void play() { play = new Play("moon"); }
                Object show() { return play.level + " " + play.rewired; }
                """)
        .shows(
            "null null",
            "play.level starts fresh as null: it is not marked @Keep, and its initial value"
                + " depends on how the object is constructed");
  }

  @Test
  void aMarkThatIsTakenAwayCountsAtOnce() {
    String members =
        SCREEN
            + """
            static class Play implements Screen { %s int a = 1; %s int b = 1; }
            @Keep Play play;
            void play() { play = new Play(); play.a = play.b = 5; }
            Object show() { return play.a + " " + play.b; }
            """;
    Swap.of(members.formatted("@Keep", ""), members.formatted("", "@Keep")).shows("1 1");
  }

  @Test
  void recordsAndTheCompilersOwnFieldsNeedNoMark() {
    Swap.reload(
            SCREEN
                + """
                record Dialog(String text) implements Screen {}
                @Keep int gold;
                @Keep List<Screen> screens = new ArrayList<>();
                void play() {
                  gold = 12;
                  String name = "purse".toUpperCase(Locale.ROOT);
                  screens.add(new Dialog("hello"));
                  screens.add(new Screen() { public String toString() { return name + gold; } });
                }
                Object show() { return screens; }
                """)
        .shows("[Dialog[text=hello], PURSE12]");
  }
}
