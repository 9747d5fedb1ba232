package examples.shapes;

/** The example's colours. */
final class Palette {
  static final int WHITE = 0xffffffff;
  static final int INK = 0x141828ff;
  static final int CORAL = 0xff6b6bff;
  static final int GOLD = 0xffc94dff;
  static final int MINT = 0x4ade9fff;
  static final int SKY = 0x4db8ffff;
  static final int VIOLET = 0xa78bfaff;

  private Palette() {}
}
