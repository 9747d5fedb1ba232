package starter;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** The rules. All fields here survive a reload, because {@link Play} keeps the whole object. */
final class Sea {
  static final float WIDTH = 1280;
  static final float HEIGHT = 720;

  /** How fast the sea goes by when a round begins, in units a second. */
  static final float CURRENT = 240;

  /** How much faster it gets each second. */
  static final float SPEED_UP = 6;

  static final int COIN_POINTS = 10;

  /** The chance of a rock in each column of the sea, from 0 to 1. */
  static final float ROCK_CHANCE = 0.55f;

  /** The distance between columns. */
  private static final float COLUMN = 64;

  final Boat boat = new Boat();
  final List<Item> items = new ArrayList<>();
  int score;
  int lives;
  double time;
  double distance;

  private final Random random = new Random(7);
  private float roundTime;
  private float nextColumnX;
  private int column;
  private float nextFoam;

  void newRound(int lives) {
    this.lives = lives;
    score = 0;
    roundTime = 0;
    items.clear();
    nextColumnX = boat.x + 5 * COLUMN;
  }

  /** Lets {@code delta} seconds pass. */
  void advance(float delta) {
    float drift = (CURRENT + SPEED_UP * roundTime) * delta;
    time += delta;
    roundTime += delta;
    distance += drift;
    boat.move(delta);

    for (Item item : items) {
      item.x -= drift;
      item.age += delta;
      if (boat.touches(item)) {
        meet(item);
      }
    }
    items.removeIf(Item::isGone);

    for (nextColumnX -= drift; nextColumnX < WIDTH + 2 * COLUMN; nextColumnX += COLUMN) {
      addColumn(nextColumnX);
    }
    for (nextFoam -= delta; nextFoam < 0; nextFoam += 0.03f) {
      items.add(new Item(Item.Kind.FOAM, boat.x - 36, boat.y + random.nextFloat(-4, 8)));
    }
  }

  private void meet(Item item) {
    if (item.kind == Item.Kind.COIN) {
      score += COIN_POINTS;
      item.become(Item.Kind.SPARKLE);
    } else if (item.kind == Item.Kind.ROCK && boat.dazed <= 0) {
      lives--;
      boat.dazed = 1.5f;
    }
  }

  /** Runs of coins mark a winding channel, and rocks keep clear of it. */
  private void addColumn(float x) {
    column++;
    float channel = (float) (410 + 150 * Math.sin(column * 0.19) + 90 * Math.sin(column * 0.43));
    if (column % 9 < 6) {
      items.add(new Item(Item.Kind.COIN, x, channel));
    }
    float y = random.nextFloat(Boat.TOP, Boat.BOTTOM);
    if (random.nextFloat() < ROCK_CHANCE && Math.abs(y - channel) > 100) {
      items.add(new Item(Item.Kind.ROCK, x, y));
    }
  }

  String describe() {
    String where = String.format(Locale.ROOT, "time %.2f, boat %.0f %.0f", time, boat.x, boat.y);
    return where + ", lives " + lives + ", score " + score;
  }
}
