package dev.keel.files;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a {@link Rig}. */
abstract class WithRig {
  Rig rig;

  @BeforeEach
  void openRig() throws IOException {
    rig = new Rig();
  }

  @AfterEach
  void closeRig() throws IOException {
    rig.close();
  }
}
