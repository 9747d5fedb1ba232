package dev.keel.console.overlay;

/** Writes numbers for labels that change in every frame, without allocating. */
final class Figures {
  private Figures() {}

  /** Appends a value that is not negative, rounded to one or more decimals. */
  static StringBuilder append(StringBuilder to, double value, int decimals) {
    long unit = Math.round(Math.pow(10, decimals));
    long scaled = Math.round(value * unit);
    to.append(scaled / unit).append('.');
    for (long digit = unit / 10; digit > 0; digit /= 10) {
      to.append(scaled / digit % 10);
    }
    return to;
  }
}
