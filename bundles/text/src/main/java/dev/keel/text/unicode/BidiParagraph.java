package dev.keel.text.unicode;

import static dev.keel.text.unicode.BidiTypes.AL;
import static dev.keel.text.unicode.BidiTypes.B;
import static dev.keel.text.unicode.BidiTypes.BN;
import static dev.keel.text.unicode.BidiTypes.FSI;
import static dev.keel.text.unicode.BidiTypes.L;
import static dev.keel.text.unicode.BidiTypes.LRO;
import static dev.keel.text.unicode.BidiTypes.PDF;
import static dev.keel.text.unicode.BidiTypes.PDI;
import static dev.keel.text.unicode.BidiTypes.R;
import static dev.keel.text.unicode.BidiTypes.RLE;
import static dev.keel.text.unicode.BidiTypes.RLI;
import static dev.keel.text.unicode.BidiTypes.RLO;
import static dev.keel.text.unicode.BidiTypes.S;
import static dev.keel.text.unicode.BidiTypes.WS;
import static dev.keel.text.unicode.BidiTypes.isIsolate;
import static dev.keel.text.unicode.BidiTypes.isRemoved;
import static dev.keel.text.unicode.BidiTypes.ofLevel;
import static dev.keel.text.unicode.BidiTypes.startsIsolate;

import java.util.Arrays;

/**
 * The rules of UAX #9 that span a paragraph: P, X and L1. ICU's own algorithm fails some of
 * Unicode's cases with overrides and with marks on brackets, and its time grows with the square of
 * the brackets, so only the characters' properties come from there.
 */
final class BidiParagraph {
  private static final int MAX_DEPTH = 125;
  private static final int NONE = -1;

  private final char[] text;
  private final int length;
  private final byte[] original;

  /** The types after overrides. */
  private final byte[] types;

  private final byte[] embeddings;

  /** For each start of an isolate, its end. */
  private final int[] matches;

  private final int base;

  /** Takes a base level of {@link Directions#AUTO} from the text. */
  BidiParagraph(char[] text, int length, int base) {
    this.text = text;
    this.length = length;
    original = new byte[length];
    for (int i = 0; i < length; i++) {
      // The second half of a pair takes no part, and ends with the level of the first.
      boolean second = i > 0 && Character.isSurrogatePair(text[i - 1], text[i]);
      original[i] = second ? BN : Icu.bidiType(Character.codePointAt(text, i, length));
    }
    types = original.clone();
    embeddings = new byte[length];
    matches = new int[length];
    matchIsolates();
    this.base = base == Directions.AUTO ? firstStrongLevel(0, length) : base;
  }

  /** Returns the base level. */
  int resolve(byte[] levels) {
    applyExplicitLevels();
    resolveSequences(levels);
    for (int i = 0; i < length; i++) {
      if (isRemoved(original[i])) {
        levels[i] = i == 0 ? (byte) base : levels[i - 1];
      }
    }
    boolean trailing = true;
    for (int i = length - 1; i >= 0; i--) {
      byte type = original[i];
      trailing =
          type == S
              || type == B
              || (trailing && (type == WS || isIsolate(type) || isRemoved(type)));
      if (trailing && !Character.isLowSurrogate(text[i])) {
        levels[i] = (byte) base;
      }
    }
    return base;
  }

  /** Until it is matched, an entry of {@code matches} links to the isolate around it. */
  private void matchIsolates() {
    int open = NONE;
    for (int i = 0; i < length; i++) {
      if (startsIsolate(original[i])) {
        matches[i] = open;
        open = i;
      } else if (original[i] == PDI && open != NONE) {
        int outer = matches[open];
        matches[open] = i;
        open = outer;
      }
    }
    while (open != NONE) {
      int outer = matches[open];
      matches[open] = length;
      open = outer;
    }
  }

  /** Rules P2 and P3. */
  private int firstStrongLevel(int start, int end) {
    for (int i = start; i < end; i = startsIsolate(original[i]) ? matches[i] + 1 : i + 1) {
      if (original[i] == L || original[i] == R || original[i] == AL) {
        return original[i] == L ? 0 : 1;
      }
    }
    return 0;
  }

  /** Rules X1 to X8. The stack holds each level with the type of the character that began it. */
  private void applyExplicitLevels() {
    byte[] levels = new byte[MAX_DEPTH + 2];
    byte[] openers = new byte[MAX_DEPTH + 2];
    levels[0] = (byte) base;
    int top = 0;
    int isolates = 0;
    int lostIsolates = 0;
    int lostEmbeddings = 0;
    for (int i = 0; i < length; i++) {
      byte type = original[i];
      if (type == PDI && lostIsolates > 0) {
        lostIsolates--;
      } else if (type == PDI && isolates > 0) {
        lostEmbeddings = 0;
        isolates--;
        do {
          top--;
        } while (!startsIsolate(openers[top + 1]));
      } else if (type == PDF && lostIsolates == 0) {
        if (lostEmbeddings > 0) {
          lostEmbeddings--;
        } else if (top > 0 && !startsIsolate(openers[top])) {
          top--;
        }
      }
      embeddings[i] = type == B ? (byte) base : levels[top];
      if (type != B && (openers[top] == LRO || openers[top] == RLO)) {
        types[i] = ofLevel(levels[top]);
      }
      if (startsIsolate(type) || (isRemoved(type) && type != BN && type != PDF)) {
        boolean reversed =
            type == FSI
                ? firstStrongLevel(i + 1, matches[i]) == 1
                : type == RLI || type == RLE || type == RLO;
        int next = reversed ? (levels[top] + 1) | 1 : (levels[top] + 2) & ~1;
        if (next <= MAX_DEPTH && lostIsolates == 0 && lostEmbeddings == 0) {
          levels[++top] = (byte) next;
          openers[top] = type;
          isolates += startsIsolate(type) ? 1 : 0;
        } else if (startsIsolate(type)) {
          lostIsolates++;
        } else if (lostIsolates == 0) {
          lostEmbeddings++;
        }
      }
    }
  }

  /** Rule X10: a run of one level goes on after each isolate in it. */
  private void resolveSequences(byte[] levels) {
    Arrays.fill(levels, 0, length, (byte) NONE);
    BidiSequence sequence = new BidiSequence(text, original, length);
    for (int before = NONE, first = nextKept(NONE);
        first < length;
        before = first, first = nextKept(first)) {
      if (levels[first] != NONE) {
        continue;
      }
      int level = embeddings[first];
      int last = first;
      for (int at = first; at < length; ) {
        sequence.add(at, types[at]);
        last = at;
        at = nextKept(last);
        if (at < length && embeddings[at] != level) {
          at = startsIsolate(original[last]) ? matches[last] : length;
        }
      }
      int after = startsIsolate(original[last]) ? length : nextKept(last);
      sequence.resolve(
          level,
          ofLevel(Math.max(level, before == NONE ? base : embeddings[before])),
          ofLevel(Math.max(level, after == length ? base : embeddings[after])),
          levels);
    }
  }

  private int nextKept(int index) {
    int at = index + 1;
    while (at < length && isRemoved(original[at])) {
      at++;
    }
    return at;
  }
}
