package dev.keel.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FileNamesTest {
  @Provide
  Arbitrary<String> names() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMinLength(1).ofMaxLength(200),
        Arbitraries.strings().withChars("aAiIİı._- /~é\u0301").ofMinLength(1).ofMaxLength(2),
        Arbitraries.of("con", "CON", "nul.txt", "com1", "lpt9", "aux ", "..", "-rf"));
  }

  @Property(seed = "20260101", tries = 5000)
  void stemsArePortableAndDifferWhereNamesDo(
      @ForAll("names") String one, @ForAll("names") String other) {
    String stem = FileNames.stemOf(one);
    assertThat(stem)
        .matches("[a-z0-9_~][a-z0-9_~-]{0,47}")
        .doesNotMatch("con|prn|aux|nul|com\\d|lpt\\d");
    assertThat(stem.equals(FileNames.stemOf(other)))
        .isEqualTo(
            Normalizer.normalize(one, Normalizer.Form.NFC)
                .equals(Normalizer.normalize(other, Normalizer.Form.NFC)));
  }

  @Example
  void emptyLongAndBrokenNamesAreRefused() {
    assertThat(List.of("", "x".repeat(201), "\ud83d"))
        .allMatch(name -> FileNames.objectionTo(name) != null);
    assertThat(FileNames.objectionTo("😀".repeat(200))).isNull();
  }
}
