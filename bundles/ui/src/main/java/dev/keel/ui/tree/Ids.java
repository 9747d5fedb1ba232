package dev.keel.ui.tree;

/** Makes the 64-bit ids of nodes from their scope and label. They are the same in every run. */
public final class Ids {
  private Ids() {}

  /** Never 0, which stands for no node. */
  public static long mix(long scope, long key) {
    long bits = scramble(scramble(scope) + key);
    return bits == 0 ? 1 : bits;
  }

  public static long of(CharSequence text) {
    long hash = text.length();
    for (int i = 0; i < text.length(); i++) {
      hash = Long.rotateLeft((hash ^ text.charAt(i)) * 0x9e3779b97f4a7c15L, 29);
    }
    return hash;
  }

  /** The finaliser of SplitMix64. */
  private static long scramble(long value) {
    long bits = value + 0x9e3779b97f4a7c15L;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
