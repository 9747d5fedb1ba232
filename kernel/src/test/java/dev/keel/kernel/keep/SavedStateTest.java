package dev.keel.kernel.keep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.keel.api.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SavedStateTest {
  private static final String TEXTURES =
      """
      static Texture named(int width) { return Texture.of(new Pixels(width, 1, PixelFormat.RGBA)); }
      static Texture painted(int width) { return Texture.of(new Pixels(width, 2, PixelFormat.RGBA)); }
      """;

  private static Version drawing(String members) {
    return Version.ofGame(List.of("dev.keel.api.draw", "dev.keel.api.shapes"), TEXTURES + members);
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = SavedStateTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  @Test
  void everyKindOfValueSurvivesAndGeneratorsGoOnWithTheirSequence() {
    Object game = Everything.VERSION.playedGame();
    Save save = Save.of(game);
    assertThat(save.warnings()).isEmpty();
    String shown = Version.call(game, "show").toString();
    save.into(Everything.VERSION.reloaded()).shows(shown);
  }

  @Test
  void theSampleOfVersion1StillOpens() throws IOException {
    byte[] body =
        HexFormat.of().parseHex(new String(resource("version-1.hex"), UTF_8).replaceAll("\\s", ""));
    new Save(body, List.of())
        .into(Everything.VERSION.reloaded())
        .shows(new String(resource("version-1.txt"), UTF_8));
  }

  @Test
  void everythingIncludesEveryKindOfContainer() {
    String body = new String(Save.of(Everything.VERSION.playedGame()).body(), UTF_8);
    assertThat(body)
        .contains(Stream.of(CollectionKind.values()).map(SaveFormat::nameOf).toList())
        .contains(Stream.of(WrapperKind.values()).map(SaveFormat::nameOf).toList());
  }

  @Test
  void aSaveOpensAfterFieldsAndClassesWereGainedLostRenamedAndWidened() {
    Version before =
        Version.ofGame(
            """
            enum Mode { EASY, HARD }
            static class Goblin { int hp = 5; int gone; int[] marks = {1}; Mode mode = Mode.HARD; }
            @Keep List<Goblin> foes = new ArrayList<>(); @Keep int score; @Keep String removed = "x"; @Keep long wide = 1;
            void play() { foes.add(new Goblin()); score = 12; }
            """);
    Version after =
        Version.ofGame(
            """
            enum Mode { EASY, @Formerly("HARD") BRUTAL }
            @Formerly("Goblin") static class Orc { @Formerly("hp") long health; int armour = 3; long[] marks; Mode mode; }
            @Keep List<Orc> foes; @Keep @Formerly("score") int points; @Keep int lives = 2; @Keep int wide = 8;
            Object show() { Orc o = foes.get(0); return List.of(o.health, o.armour, o.marks[0], o.mode, points, lives, wide); }
            """);
    Save.of(before.playedGame())
        .into(after)
        .shows(
            "[5, 3, 1, BRUTAL, 12, 2, 8]",
            "wide starts fresh: java.lang.Long does not fit the type int");
  }

  @Test
  void whatCannotBeSavedIsReportedWithItsPathAndNoSerialFormIsWritten() {
    Version version =
        Version.ofGame(
            """
            static class Foe { Runnable onHit = () -> {}; Object lock = new java.util.concurrent.locks.ReentrantLock(); }
            @Keep Map<String, List<Foe>> waves = new HashMap<>();
            @Keep Object pattern; @Keep Object state; @Keep Object type; @Keep Collection<String> keys;
            void play() {
              waves.put("first", List.of(new Foe(), new Foe()));
              pattern = java.util.regex.Pattern.compile("a"); state = Thread.State.NEW; type = Runtime.class; keys = waves.keySet();
            }
            Object show() { return waves.get("first").get(1).lock.getClass().getSimpleName() + " " + pattern + " " + keys; }
            """);
    Save save = Save.of(version.playedGame());
    String foreign = ", which is not the plugin's own";
    assertThat(save.warnings())
        .containsExactly(
            "pattern is not saved: a save cannot hold a java.util.regex.Pattern" + foreign,
            "state is not saved: a save cannot hold a java.lang.Thread$State" + foreign,
            "type is not saved: a save cannot hold a java.lang.Runtime" + foreign,
            "keys is saved as a separate copy: a view of another collection cannot be carried",
            "waves[\"first\"][0].onHit is not saved: a lambda cannot be carried",
            "waves[\"first\"][0].lock is not saved: a save cannot hold a java.util.concurrent.locks.ReentrantLock"
                + foreign
                + " (and 1 more)");
    assertThat(HexFormat.of().formatHex(save.body())).doesNotContain("aced0005");
    assertThat(save.into(version.reloaded()).shown()).isEqualTo("ReentrantLock null [first]");
  }

  @Test
  void aHandleGoesByNameAndOneWithoutIsTheRunningGamesAtTheSamePath() {
    Version version =
        drawing(
            """
            enum Kind { A, B }
            static class Art { Map<Kind, Texture> skins = new EnumMap<>(Kind.class); }
            @Keep List<Texture> foes = new ArrayList<>();
            @Keep Art art = new Art();
            @Keep Texture file; @Keep Texture gone; @Keep Sprite orphan; @Keep Texture[] frames;
            void paint(int first) {
              art.skins.put(Kind.A, painted(first)); art.skins.put(Kind.B, painted(first + 1));
              frames = new Texture[] {painted(first + 2)};
            }
            void play() {
              paint(1); foes.add(art.skins.get(Kind.B));
              file = named(7); gone = named(10); orphan = Sprite.of(painted(9));
            }
            void run() { paint(4); foes.add(art.skins.get(Kind.A)); }
            Object show() { return Arrays.asList(foes.get(0).width(), frames[0].width(), file.width(), gone, orphan); }
            """);
    Object running = version.reloaded().newGame();
    Version.call(running, "run");
    Save.of(version.playedGame())
        .into(running)
        .shows(
            "[5, 6, 7, null, null]",
            "gone starts fresh: no bundle has its handle: \"test:10\"",
            "orphan starts fresh: its texture is lost");
  }

  @Test
  void shapesSheetsAndViewportsAreSaved() throws IOException {
    Version version =
        drawing(
            """
            @Keep Shape hull; @Keep SpriteSheet sheet; @Keep NineSlice frame; @Keep Viewport view;
            void play() {
              hull = new Shape().polygon(0, 0, 5, 0, 0, 7).hole(1, 1, 2, 1, 1, 2).outline(9, 3).at(4, 6);
              sheet = SpriteSheet.grid(named(7), 2, 1, 3, 1).withAnimation("go", 2, SpriteAnimation.Mode.ONCE, 0, 1);
              frame = NineSlice.of(sheet.texture(), 2); view = Viewport.letterbox(320, 180);
            }
            Object show() {
              return List.of(hull.figure().y(2), hull.figure().holeCount(), hull.stroke().thickness(), hull.pose().y(),
                  sheet.animation("go").at(0.7).x(), frame.left(), view.width());
            }
            """);
    Save.of(version.playedGame())
        .into(version.reloaded().newGame())
        .shows("[7.0, 1, 3.0, 6.0, 3.0, 2.0, 320]");
  }

  @Test
  void aMaterialIsSavedWithItsShaderAndValues() {
    Version version =
        Version.ofGame(
            List.of("dev.keel.api.draw", "dev.keel.api.shader"),
            """
            @Keep Material look;
            void play() {
              look = Material.of(new Shader("a", "text")).set("size", 1f, 2f);
              new Shadings().record(look.set("map", Texture.of(new Pixels(7, 1, PixelFormat.RGBA))));
            }
            Object show() {
              Shading was = new Shadings().record(look);
              return List.of(was.fragment().text(), was.uniform(0).floatAt(1), was.uniform(1).texture().width());
            }
            """);
    Save save = Save.of(version.playedGame());

    assertThat(save.warnings()).isEmpty();
    save.into(version.reloaded()).shows("[text, 2.0, 7]");
  }

  @Test
  void aShapeWhoseFieldsDoNotFitTogetherStartsFresh() throws IOException {
    Version version =
        drawing(
            """
            @Keep Shape hull;
            void play() throws Exception {
              hull = new Shape().triangle(0, 0, 5, 0, 0, 7);
              var points = Figure.class.getDeclaredField("points");
              points.setAccessible(true);
              points.set(hull.figure(), 99);
            }
            Object show() { return String.valueOf(hull); }
            """);
    Save.of(version.playedGame())
        .into(version.reloaded().newGame())
        .shows(
            "null",
            "hull starts fresh: checking it threw dev.keel.api.UsageException:"
                + " \"6 numbers do not hold 99 points: each is an x and a y\"");
  }

  @Test
  void anObjectSavesItsMarkedInstanceFieldsOnly() throws IOException {
    Version version =
        Version.ofGame(
            """
            @Keep static int shared; @Keep int marked; int unmarked; @Keep Game self;
            void play() { shared = marked = unmarked = 1; self = this; }
            Object show() { return List.of(shared, marked, unmarked, self == this); }
            """);
    Object game = version.playedGame();
    byte[] body = SavedState.ofObject(game, Save.boundaryOf(game)).encode().bytes();
    new Save(body, List.of()).into(version.reloaded()).shows("[0, 1, 0, true]");
    new Save(body, List.of())
        .into(Version.ofGame("@Keep int other = 4; Object show() { return other; }"))
        .shows("4", "it was saved from a demo.Game, and has none of the kept fields of demo.Game");
    assertThatThrownBy(() -> SavedState.ofObject(new ArrayList<>(), Version.BOUNDARY))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("java.util.ArrayList has no field that is marked @Keep");
  }

  @Test
  void largeOrdinaryStatesAreNotTakenForAttacks() {
    Save.reload(
            """
            record Cell(int x, int y) {}
            static class Link { Link next; }
            static class Tile {
              int id; Tile right, down, partner = this; List<Tile> near = new ArrayList<>();
              public int hashCode() { return id + partner.id + near.size(); }
            }
            record Around(Around[] others) {}
            @Keep Set<Cell> cells = new HashSet<>(); @Keep Set<Long> packed = new HashSet<>();
            @Keep Set<Tile> tiles = new HashSet<>(); @Keep Set<Around> ring = new HashSet<>(); @Keep Link chain;
            @Keep Map<Integer, Integer> old = new Hashtable<>(); @Keep String half = "";
            void play() {
              Tile[] last = new Tile[41];
              for (int i = 0; i < 90_000; i++) {
                cells.add(new Cell(i / 300, i % 300)); packed.add((long) i << 32 | i); old.put(i, i);
                Link link = new Link(); link.next = chain; chain = link;
              }
              for (int i = 0; i < 1600; i++) {
                Tile tile = new Tile(); tile.id = i; tile.down = last[i % 40 + 1]; tile.right = last[i % 40];
                tile.near.add(tile); tiles.add(last[i % 40 + 1] = tile);
              }
              Around around = new Around(new Around[1]); around.others()[0] = around; ring.add(around);
              half = "\\ud83d";
            }
            Object show() {
              int links = 0;
              for (Link at = chain; at != null; at = at.next) links++;
              return List.of(cells.size(), packed.size(), old.size(), links, tiles.size(), ring.size(), (int) half.charAt(0));
            }
            """)
        .shows("[90000, 90000, 90000, 90000, 1600, 1, 55357]");
  }

  @Test
  void aStateThatALoadWouldRefuseIsNotSaved() {
    Object game =
        Version.ofGame(
                "@Keep Object queue = new ArrayBlockingQueue<>(1); @Keep Object n = java.math.BigDecimal.ONE.scaleByPowerOfTen(2_000_000);")
            .newGame();
    assertThatThrownBy(() -> Save.of(game))
        .hasMessageContaining("a larger scale than the limit of 1,000,000");
  }
}
