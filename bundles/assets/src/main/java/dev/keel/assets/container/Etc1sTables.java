package dev.keel.assets.container;

import java.io.IOException;

/**
 * The Huffman tables of ETC1S slices. It follows streams to their ends without decoding them, which
 * shows that they hold what the header claims; libktx checks the indices that it finds in them.
 */
final class Etc1sTables {
  /** The prediction symbol that repeats the last one. */
  private static final int REPEAT = 256;

  /** The prediction of a block whose end point is in the stream. */
  private static final int UNPREDICTED = 3;

  private static final int SHORTEST_RUN = 3;

  /** The symbol of a run whose length follows. */
  private static final int LONG_RUN = 63;

  private final HuffmanCode predictions;
  private final HuffmanCode endpoints;
  private final HuffmanCode selectors;
  private final HuffmanCode runs;

  /** The selector symbol that starts a run: the first after the codebook's and the history's. */
  private final int runSymbol;

  Etc1sTables(BasisBits in, int selectorCount) throws IOException {
    predictions = HuffmanCode.read(in);
    endpoints = HuffmanCode.read(in);
    selectors = HuffmanCode.read(in);
    runs = HuffmanCode.read(in);
    int history = in.take(13);
    if (history == 0) {
      throw BasisBits.damaged("it has no history of selectors");
    }
    runSymbol = selectorCount + history;
  }

  static void checkEndpoints(BasisBits in, int count) throws IOException {
    HuffmanCode dark = HuffmanCode.read(in);
    HuffmanCode middle = HuffmanCode.read(in);
    HuffmanCode bright = HuffmanCode.read(in);
    HuffmanCode intensity = HuffmanCode.read(in);
    boolean grey = in.take(1) == 1;
    int[] color = grey ? new int[] {16} : new int[] {16, 16, 16};
    for (int endpoint = 0; endpoint < count; endpoint++) {
      intensity.next(in);
      for (int i = 0; i < color.length; i++) {
        HuffmanCode code = color[i] <= 9 ? dark : color[i] <= 21 ? middle : bright;
        color[i] = (color[i] + code.next(in)) & 31;
      }
    }
  }

  static void checkSelectors(BasisBits in, int count) throws IOException {
    if (in.take(2) != 0) {
      throw Header.unsupported("ETC1S with a global codebook");
    }
    boolean raw = in.take(1) == 1;
    HuffmanCode differences = raw ? null : HuffmanCode.readOrEmpty(in);
    for (int row = 0; row < count * 4; row++) {
      if (differences == null || row < 4) {
        in.take(8);
      } else {
        differences.next(in);
      }
    }
  }

  void checkSlice(BasisBits in, int columns, int rows) throws IOException {
    // A symbol predicts the end points of two by two blocks, with two bits for each.
    int[] groups = new int[(columns + 1) / 2];
    int group = 0;
    int repeats = 0;
    int run = 0;
    for (int y = 0; y < rows; y++) {
      for (int x = 0; x < columns; x++) {
        if (((x | y) & 1) == 0) {
          if (repeats == 0) {
            int symbol = predictions.next(in);
            repeats = symbol == REPEAT ? in.takeNumber(4) + SHORTEST_RUN : 1;
            group = symbol == REPEAT ? group : symbol;
          }
          repeats--;
          groups[x / 2] = group;
        }
        if (((groups[x / 2] >> ((y & 1) * 4 + (x & 1) * 2)) & 3) == UNPREDICTED) {
          endpoints.next(in);
        }
        if (run == 0) {
          run = selectors.next(in) == runSymbol ? runLength(in) : 1;
        }
        run--;
      }
    }
    if (repeats > 0) {
      throw BasisBits.damaged("a run goes past the end of its picture");
    }
  }

  private int runLength(BasisBits in) throws IOException {
    int symbol = runs.next(in);
    return (symbol == LONG_RUN ? in.takeNumber(7) : symbol) + SHORTEST_RUN;
  }
}
