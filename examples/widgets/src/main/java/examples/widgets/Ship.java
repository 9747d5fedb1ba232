package examples.widgets;

import dev.keel.api.draw.Colors;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Sampling;
import dev.keel.api.draw.Sprite;
import dev.keel.api.draw.Texture;
import dev.keel.api.text.Markup;
import dev.keel.api.ui.Panel;
import dev.keel.api.ui.Ui;

/** An image, text fields, a colour picker, progress bars, a link and a scroll area. */
final class Ship {
  private static final Panel PLACE = Panel.WINDOW.at(448, 32).size(384, 656);
  private static final Markup RANK =
      new Markup(
          "Light freighter, <color=#e0a020>level 27</color><br><a href=\"refit\">Ask for a refit</a>");
  private static final String[] LOG = {
    "Left Port Meridian with forty crates of seed grain and one passenger who would not give a name.",
    "The port engine runs hot above half thrust. Replaced the coolant line; it still runs hot.",
    "Picked up a beacon near the Ashen Belt. Nobody answered, but something turned it off.",
    "The passenger has paid double to make no more stops.",
    "Made one more stop. The seed grain has begun to sprout."
  };

  private final Sprite planet =
      Sprite.of(Texture.of(Pixels.generate(128, 128, Ship::planet), Sampling.SMOOTH));
  private String name = "Morning Star";
  private String greeting = "Hello, שלום, مرحبا";
  private String motto = "";
  private String code = "open sesame";
  private int paint = 0x35c9e0ff;
  private float experience = 0.64f;

  void show(Ui ui) {
    ui.beginWindow("Ship", PLACE);
    ui.beginRow();
    ui.width(64).color(paint).image(planet);
    ui.space(0);
    ui.grow().beginColumn();
    ui.heading(name);
    if (ui.markup(RANK) != null) {
      experience = (experience + 0.12f) % 1;
    }
    ui.endColumn();
    ui.endRow();
    ui.progress(experience, "Experience");
    ui.color(0x3fb970ff).tooltip("Hull").progress(0.85f, "");
    ui.separator();
    name = ui.maxLength(40).textField("Name", name);
    greeting = ui.textField("Greeting", greeting);
    motto = ui.hint("A few words to fly by").textField("Motto", motto);
    paint = ui.colorPicker("Paint", paint);
    code = ui.password().textField("Hatch", code);
    ui.separator();
    ui.label("Flight log");
    ui.beginScroll("log");
    for (String entry : LOG) {
      ui.paragraph(entry);
      ui.separator();
    }
    ui.label("No later entries.");
    ui.endScroll();
    ui.endWindow();
  }

  /** A grey ball with bands, lit from the top left, for the paint to tint. */
  private static int planet(int column, int row) {
    double x = (column - 63.5) / 62;
    double y = (row - 63.5) / 62;
    double radius = Math.hypot(x, y);
    double z = Math.sqrt(Math.max(0, 1 - radius * radius));
    double light = 0.2 + 0.85 * Math.max(0, 0.7 * z - 0.5 * x - 0.5 * y);
    float grey = (float) (light * (0.88 + 0.12 * Math.sin(13 * y + 3 * x + 2 * z)));
    return Colors.rgba(grey, grey, grey, (float) ((1 - radius) * 62));
  }
}
