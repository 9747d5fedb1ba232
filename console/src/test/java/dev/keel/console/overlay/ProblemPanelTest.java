package dev.keel.console.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.OptionalService;
import dev.keel.api.draw.Canvas;
import dev.keel.api.draw.DrawList;
import dev.keel.api.text.Text;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemPanelTest {
  private static final class NoText implements OptionalService<Text> {
    @Override
    public boolean isPresent() {
      return false;
    }

    @Override
    public Text get() {
      throw new IllegalStateException("absent");
    }
  }

  @Test
  void aLongErrorWrapsBeforeTheToolbar() {
    DrawList list = new DrawList();
    list.resize(640, 360, 640, 360);

    new ProblemPanel(new Lettering(new NoText()))
        .draw(new Canvas(list).reset(), "1 error\n" + "x".repeat(200), 330);

    assertThat(IntStream.range(0, list.quadCount()).mapToDouble(list::x).max().orElseThrow())
        .isBetween(300.0, 330.0);
  }
}
