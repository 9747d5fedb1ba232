package dev.keel.text.unicode;

import static dev.keel.text.unicode.BidiTypes.AL;
import static dev.keel.text.unicode.BidiTypes.AN;
import static dev.keel.text.unicode.BidiTypes.CS;
import static dev.keel.text.unicode.BidiTypes.EN;
import static dev.keel.text.unicode.BidiTypes.ES;
import static dev.keel.text.unicode.BidiTypes.ET;
import static dev.keel.text.unicode.BidiTypes.L;
import static dev.keel.text.unicode.BidiTypes.NSM;
import static dev.keel.text.unicode.BidiTypes.ON;
import static dev.keel.text.unicode.BidiTypes.R;
import static dev.keel.text.unicode.BidiTypes.isIsolate;
import static dev.keel.text.unicode.BidiTypes.ofLevel;

import java.util.Arrays;

/** The rules of UAX #9 that apply within one isolating run sequence: W, N and I. */
final class BidiSequence {
  private static final int MAX_NESTING = 63;

  private final char[] text;
  private final byte[] original;

  // By place in the sequence: the index in the text, the type, and where a bracket closes.
  private final int[] indexes;
  private final byte[] types;
  private final int[] closers;

  private final int[] openers = new int[MAX_NESTING];
  private int count;
  private byte before;
  private byte after;
  private byte embedding;

  BidiSequence(char[] text, byte[] original, int capacity) {
    this.text = text;
    this.original = original;
    indexes = new int[capacity];
    types = new byte[capacity];
    closers = new int[capacity];
  }

  void add(int index, byte type) {
    indexes[count] = index;
    types[count++] = type;
  }

  /** Sets the levels of the characters that were added, and forgets them. */
  void resolve(int level, byte before, byte after, byte[] levels) {
    this.before = before;
    this.after = after;
    embedding = ofLevel(level);
    resolveMarksAndArabic();
    resolveNumbers();
    pairBrackets();
    for (int i = 0; i < count; i++) {
      if (closers[i] > 0) {
        resolveBrackets(i, closers[i]);
      }
    }
    resolveNeutrals();
    for (int i = 0; i < count; i++) {
      int raise = types[i] == embedding ? 0 : embedding == R || types[i] == R ? 1 : 2;
      levels[indexes[i]] = (byte) (level + raise);
    }
    count = 0;
  }

  /** Rules W1 to W3. */
  private void resolveMarksAndArabic() {
    byte strong = before;
    byte previous = before;
    for (int i = 0; i < count; i++) {
      byte type = types[i] != NSM ? types[i] : isIsolate(previous) ? ON : previous;
      strong = type == L || type == R || type == AL ? type : strong;
      types[i] = type == AL ? R : type == EN && strong == AL ? AN : type;
      previous = type;
    }
  }

  /** Rules W4 to W7. What is left of separators and terminators is neutral anyway. */
  private void resolveNumbers() {
    for (int i = 1; i < count - 1; i++) {
      byte around = types[i - 1];
      boolean joins =
          types[i] == CS ? around == EN || around == AN : types[i] == ES && around == EN;
      if (joins && types[i + 1] == around) {
        types[i] = around;
      }
    }
    for (int start = 0; start < count; start++) {
      int end = start;
      while (end < count && types[end] == ET) {
        end++;
      }
      if ((start > 0 && types[start - 1] == EN) || (end < count && types[end] == EN)) {
        Arrays.fill(types, start, end, EN);
      }
      start = end;
    }
    byte strong = before;
    for (int i = 0; i < count; i++) {
      strong = types[i] == L || types[i] == R ? types[i] : strong;
      types[i] = types[i] == EN && strong == L ? L : types[i];
    }
  }

  /** Definition BD16. */
  private void pairBrackets() {
    Arrays.fill(closers, 0, count, 0);
    int depth = 0;
    for (int i = 0; i < count; i++) {
      char c = text[indexes[i]];
      if (types[i] == ON && Icu.closerOf(c) != 0) {
        if (depth == MAX_NESTING) {
          Arrays.fill(closers, 0, count, 0);
          return;
        }
        openers[depth++] = i;
      } else if (types[i] == ON) {
        int open = depth - 1;
        while (open >= 0 && canonical(Icu.closerOf(text[indexes[openers[open]]])) != canonical(c)) {
          open--;
        }
        if (open >= 0) {
          closers[openers[open]] = i;
          depth = open;
        }
      }
    }
  }

  /** Rule N0. */
  private void resolveBrackets(int open, int close) {
    byte found = ON;
    for (int i = open + 1; i < close && found != embedding; i++) {
      found = strongAt(i) == ON ? found : strongAt(i);
    }
    if (found == ON) {
      return;
    } else if (found != embedding) {
      int context = open - 1;
      while (strongAt(context) == ON) {
        context--;
      }
      found = strongAt(context);
    }
    setWithMarks(open, found);
    setWithMarks(close, found);
  }

  private void setWithMarks(int place, byte type) {
    types[place] = type;
    for (int i = place + 1; i < count && original[indexes[i]] == NSM; i++) {
      types[i] = type;
    }
  }

  /** Rules N1 and N2. */
  private void resolveNeutrals() {
    for (int start = 0; start < count; start++) {
      int end = start;
      while (strongAt(end) == ON) {
        end++;
      }
      Arrays.fill(
          types, start, end, strongAt(start - 1) == strongAt(end) ? strongAt(end) : embedding);
      start = end;
    }
  }

  /** L, R or ON, where numbers count as R. There is a strong type beyond either end. */
  private byte strongAt(int place) {
    byte type = place < 0 ? before : place >= count ? after : types[place];
    return type == L ? L : type == R || type == EN || type == AN ? R : ON;
  }

  /** Unicode has the angle brackets twice. */
  private static int canonical(int closer) {
    return closer == 0x232a ? 0x3009 : closer;
  }
}
