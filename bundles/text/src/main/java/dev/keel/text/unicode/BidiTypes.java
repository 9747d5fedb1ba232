package dev.keel.text.unicode;

/** The bidirectional character types, numbered as ICU numbers them. */
final class BidiTypes {
  static final byte L = 0;
  static final byte R = 1;
  static final byte EN = 2;
  static final byte ES = 3;
  static final byte ET = 4;
  static final byte AN = 5;
  static final byte CS = 6;
  static final byte B = 7;
  static final byte S = 8;
  static final byte WS = 9;
  static final byte ON = 10;
  static final byte LRE = 11;
  static final byte LRO = 12;
  static final byte AL = 13;
  static final byte RLE = 14;
  static final byte RLO = 15;
  static final byte PDF = 16;
  static final byte NSM = 17;
  static final byte BN = 18;
  static final byte FSI = 19;
  static final byte LRI = 20;
  static final byte RLI = 21;
  static final byte PDI = 22;

  private BidiTypes() {}

  static boolean startsIsolate(int type) {
    return type == FSI || type == LRI || type == RLI;
  }

  static boolean isIsolate(int type) {
    return startsIsolate(type) || type == PDI;
  }

  /** Whether rule X9 takes it out. */
  static boolean isRemoved(int type) {
    return type == BN || type == PDF || type == LRE || type == RLE || type == LRO || type == RLO;
  }

  static byte ofLevel(int level) {
    return level % 2 == 0 ? L : R;
  }
}
