package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.Keep;

/** A plugin with one kept value, for tests in which no class changes. */
final class Holder {
  @Keep Object value;

  static Capture capture(Object value) {
    Holder holder = new Holder();
    holder.value = value;
    return Capture.of(holder, Version.BOUNDARY);
  }

  /** Restores the value, and asserts that there are exactly these warnings. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T restore(Capture capture, String... warnings) {
    Holder holder = new Holder();
    assertThat(capture.restoreInto(holder, Version.BOUNDARY)).containsExactly(warnings);
    return (T) holder.value;
  }

  static <T> T carry(T value, String... warnings) {
    return restore(capture(value), warnings);
  }
}
