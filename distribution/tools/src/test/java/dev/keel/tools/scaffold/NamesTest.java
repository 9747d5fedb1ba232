package dev.keel.tools.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import javax.lang.model.SourceVersion;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          my-game       | my-game       | my-game      | mygame      | MyGame
          SpaceRace     | SpaceRace     | spacerace    | spacerace   | SpaceRace
          Café Crème    | Café Crème    | cafe-creme   | cafecreme   | CafeCreme
          İyi ışık III  | İyi ışık III  | iyi-isik-iii | iyiisikiii  | IyiIsikIII
          Ærø Straße    | Ærø Straße    | aero-strasse | aerostrasse | AeroStrasse
          Tom’s & Jo's  | Tom’s & Jo's  | toms-jos     | tomsjos     | TomsJos
          2048          | 2048          | game-2048    | game2048    | Game2048
          class         | class         | class-game   | classgame   | Class
          java          | java          | java-game    | javagame    | Java
          assets        | assets        | assets-game  | assetsgame  | AssetsGame
          con           | con           | con-game     | congame     | ConGame
          canvas        | canvas        | canvas       | canvas      | CanvasGame
          SEA           | SEA           | sea          | sea         | SEAGame
          ${x}          | ${x}          | x            | x           | X
          ---           | ---           | game         | game        | Game
          """)
  void comeFromWhatTheUserTyped(String name, String title, String id, String pack, String type)
      throws IOException {
    assertThat(Names.of(name, Template.GAME, Template.GAME.typeNames()))
        .isEqualTo(new Names(name, title, id, pack, type));
  }

  @Test
  void twoModsInAnotherScriptAreTwoBundles() {
    Names one = Names.of("海盗", Template.MOD, Set.of());
    Names other = Names.of("海鸥", Template.MOD, Set.of());

    assertThat(one.name()).isEqualTo("海盗");
    assertThat(one.packageName()).startsWith("mod").isNotEqualTo(other.packageName());
  }

  @Test
  void aRendererDoesNotTakeTheNameOfAShippedOne() {
    assertThat(Names.of("GL", Template.RENDERER, Set.of()).id()).isEqualTo("gl-renderer");
    assertThat(Names.of("soft", Template.RENDERER, Set.of()).id()).isEqualTo("soft-renderer");
  }

  @Property(seed = "1", tries = 500)
  void anyTextGivesNamesThatJavaAndMavenTake(@ForAll String text, @ForAll Template template) {
    Names names = Names.of(text, template, Set.of());

    assertThat(Names.faultOfPackage(names.packageName())).isEmpty();
    assertThat(SourceVersion.isName(names.className())).isTrue();
    assertThat(names.className()).matches("[A-Z][A-Za-z0-9]{0,60}");
    assertThat(names.id()).matches("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    assertThat(names.title()).isNotBlank().doesNotContainPattern("[\\p{C}\\p{IsHan}]");
    assertThat(names.name()).isNotBlank().doesNotContainPattern("\\p{Cc}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a..b",
        "a.",
        "1a",
        "a.int",
        "_",
        "a/b",
        "../a",
        "é",
        "java.game",
        "dev.keel.api",
        "org.joml",
        "assets.x",
        "com.aux"
      })
  void aPackageThatCannotWorkIsRefusedByName(String name) {
    assertThat(Names.faultOfPackage(name)).get().asString().startsWith("\"" + name + "\" ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pong", "com.example.pong", "dev.keeler", "org.a_b.v2", "javafun"})
  void anOrdinaryPackageIsTaken(String name) {
    assertThat(Names.faultOfPackage(name)).isEmpty();
  }
}
