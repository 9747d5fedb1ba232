package dev.keel.e2e.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.assets.Asset;
import dev.keel.api.assets.Assets;
import dev.keel.api.input.Key;
import dev.keel.api.input.MouseButton;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Placement;
import dev.keel.api.ui.Theme;
import dev.keel.api.ui.Ui;
import dev.keel.e2e.Keel;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Pictures of what the example does not show. */
class LookIT extends Rig {
  @Test
  void aLargeMenuUnderADialogAtAFractionalScale() {
    engine.set("window.scale", 1.5);
    Theme large = Theme.DARK.scaled(1.4f);
    Panel menu = Panel.MENU.anchor(0.05f, 0.5f).size(250, 0);
    Panel dialog = Panel.DIALOG.anchor(0.95f, 0.2f).size(310, 0).without(Panel.Trait.MODAL);
    play(
        ui -> {
          ui.theme(large).align(Placement.CENTER).beginWindow("pause", menu);
          ui.heading("Paused");
          ui.primary().button("Resume");
          button(ui, "Options");
          ui.disabled(true).button("Save");
          ui.button("A label that is too long for it");
          ui.endWindow();
          ui.beginWindow("Leave the game?", dialog);
          ui.paragraph("What you have done since the last save will be lost.");
          ui.comboBox("Then", 1, List.of("Go to the title", "Quit", "Start again"));
          ui.beginRow();
          ui.grow().button("Stay");
          ui.grow().primary().button("Leave");
          ui.endRow();
          ui.endWindow();
        });
    press(Key.ENTER);
    pointAt("Options", 20, 20);
    engine.step(10);
    engine.assertScreenshot("widgets-menu");
    engine.set("window.scale", 1);
  }

  @Test
  void aThemeFileBringsItsOwnFontAndPictures() throws IOException {
    Path folder = Files.createDirectories(engine.dataFolder().resolve("assets/skin"));
    paintFrame(folder.resolve("wood.png"), 0xff3a2414, 0xffc89858, 0xff5a3c22);
    paintFrame(folder.resolve("stone.png"), 0xff14181c, 0xff98a4b0, 0xff46525e);
    try (FileSystem jar = FileSystems.newFileSystem(Keel.shipped("text"))) {
      Files.copy(jar.getPath("dev/keel/text/fonts/DejaVuSansMono.ttf"), folder.resolve("own.ttf"));
    }
    Files.writeString(
        folder.resolve("castle.theme"),
        """
        scale = 1.25, font = own.ttf
        colors.focus = "#ffd866", metrics.radius = 0
        skins.window { image = wood.png, border = 3, scale = 2, smooth = false }
        skins.button { image = stone.png, border = [3, 3, 3, 3] }
        skins.field = ${skins.button}
        """);
    Asset<Theme> theme = engine.service(Assets.class).load("skin/castle.theme", Theme.class);
    engine.stepUntil(theme::isDone);
    assertThat(theme.problem()).isNull();

    play(ui -> castle(ui.theme(theme.get())));
    pointAt("Pressed", 20, 20);
    engine.mouse().press(MouseButton.LEFT);
    engine.reload("ui");
    engine.step(10);
    engine.assertScreenshot("widgets-skin");
    engine.mouse().release(MouseButton.LEFT);
  }

  private void castle(Ui ui) {
    ui.beginWindow("castle", Panel.MENU);
    ui.heading("The armoury");
    ui.textField("", "Excalibur");
    ui.button("At rest");
    button(ui, "Pressed");
    ui.endWindow();
  }

  private static void paintFrame(Path file, int outer, int inner, int middle) throws IOException {
    BufferedImage image = new BufferedImage(10, 10, BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < 10; y++) {
      for (int x = 0; x < 10; x++) {
        int depth = Math.min(Math.min(x, 9 - x), Math.min(y, 9 - y));
        image.setRGB(x, y, depth == 0 ? outer : depth == 1 ? inner : middle);
      }
    }
    ImageIO.write(image, "png", file.toFile());
  }
}
