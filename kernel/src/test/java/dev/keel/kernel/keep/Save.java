package dev.keel.kernel.keep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.draw.PixelFormat;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Texture;
import dev.keel.api.host.Snapshot;
import dev.keel.api.state.Handle;
import dev.keel.api.state.Restored;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;

/** The body of a save of {@code demo.Game}, and what the save said that it left out. */
@SuppressWarnings("ArrayRecordComponent")
record Save(byte[] body, List<String> warnings) {
  /** Textures one pixel high have a name, which is their width. */
  static Boundary boundaryOf(Object game) {
    return new Version.NoServices() {
      @Override
      public Set<String> ownClasses() {
        return ((Version) game.getClass().getClassLoader()).classNames();
      }

      @Override
      public String nameOf(Handle handle) {
        return handle instanceof Texture texture && texture.height() == 1
            ? "test:" + texture.width()
            : null;
      }

      @Override
      public Handle handleNamed(String name) {
        return name.matches("test:[1-9]")
            ? Texture.of(new Pixels(name.charAt(5) - '0', 1, PixelFormat.RGBA))
            : null;
      }
    };
  }

  static Save of(Object game) {
    try {
      Snapshot.Encoded encoded = SavedState.ofPlugins(List.of(game), boundaryOf(game)).encode();
      return new Save(encoded.bytes(), encoded.warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Plays, saves with nothing left out, and loads into new classes. */
  static Swap reload(String members) {
    Version version = Version.ofGame(members);
    Save save = of(version.playedGame());
    assertThat(save.warnings).isEmpty();
    return save.into(version.reloaded());
  }

  static Restored load(byte[] body, Object game) throws IOException {
    return SavedState.decode(body).restoreInto(game, game.getClass(), boundaryOf(game));
  }

  Swap into(Version version) {
    return into(version.newGame());
  }

  Swap into(Object game) {
    try {
      Restored restored = load(body, game);
      assertThat(restored.applied()).as("%s", restored).isTrue();
      return new Swap(game, restored.warnings());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
