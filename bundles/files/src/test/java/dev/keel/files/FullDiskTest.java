package dev.keel.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.keel.api.files.FileOutput;
import dev.keel.api.support.AtomicFiles;
import dev.keel.files.layer.Disk;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FullDiskTest {
  @Test
  void theOldFileStaysAndNothingIsLeftBehind() throws IOException {
    byte[] tooMuch = new byte[1 << 20];
    try (FileSystem disk =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setMaxSize(64 << 10).build())) {
      Path file = Files.writeString(disk.getPath("/work/a"), "old");
      assertThatThrownBy(() -> AtomicFiles.write(file, tooMuch)).isInstanceOf(IOException.class);
      OutputStream out = new FileOutput(new Rig.Bundle("game"), "user://a", file, false);
      out.write('n');
      assertThatThrownBy(() -> out.write(tooMuch)).hasMessage("user://a: out of disk space");
      assertThatThrownBy(out::close).hasMessageStartingWith("user://a: left as it was");
      assertThat(file).hasContent("old");
      assertThat(Disk.list(file.getParent())).containsExactly(file);
    }
  }
}
