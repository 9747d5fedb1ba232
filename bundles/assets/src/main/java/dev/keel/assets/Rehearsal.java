package dev.keel.assets;

import dev.keel.api.Contribution;
import dev.keel.api.OptionalService;
import dev.keel.api.Owner;
import dev.keel.api.ServiceUnavailableException;
import dev.keel.api.assets.AssetLoader;
import dev.keel.api.assets.Images;
import dev.keel.api.draw.Pixels;
import dev.keel.api.draw.Texture;
import dev.keel.api.files.VirtualFiles;
import dev.keel.api.host.Engine;
import dev.keel.api.render.Deadline;
import dev.keel.api.render.Renderer;
import dev.keel.assets.image.ImageCodecs;
import dev.keel.assets.image.ImageLoader;
import dev.keel.assets.texture.Pictures;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads made-up textures into a catalog of its own, on a worker. A game's first requests would
 * otherwise load and interpret this bundle's classes on the frame thread, for some 20 ms.
 */
final class Rehearsal extends Job {
  private static final Logger LOG = LoggerFactory.getLogger(Rehearsal.class);

  /** Enough calls for the JVM to compile them. */
  private static final int TEXTURES = 600;

  private static final OptionalService<Renderer> NO_RENDERER =
      new OptionalService<>() {
        @Override
        public boolean isPresent() {
          return false;
        }

        @Override
        public Renderer get() {
          throw new ServiceUnavailableException(Renderer.class.getName());
        }
      };

  private final VirtualFiles files;
  private final Engine engine;
  private final Owner owner;

  Rehearsal(VirtualFiles files, Engine engine, Owner owner) {
    this.files = files;
    this.engine = engine;
    this.owner = owner;
  }

  @Override
  void work() {
    try {
      rehearse();
    } catch (RuntimeException | LinkageError e) {
      LOG.debug("The rehearsal has been cut short", e);
    }
  }

  private void rehearse() {
    Images images = new ImageCodecs();
    byte[] png = images.encodePng(Pixels.generate(4, 4, (x, y) -> x));
    List<Contribution<AssetLoader<?>>> loaders =
        List.of(new Contribution<>(owner.name(), new ImageLoader()));
    LoadJob.Tools tools =
        new LoadJob.Tools(files, () -> loaders, new Catalog(), new Pictures(images), new Workers());
    Parts parts = Parts.of(tools, NO_RENDERER, engine, LOG::debug);
    Library library = new Library(parts, owner);
    for (int i = 0; i < TEXTURES; i++) {
      Texture texture = library.texture("rehearsal/" + i + ".png");
      Entry entry = Objects.requireNonNull(library.entryOf(texture));
      parts.loads().abandon(entry);
      entry.control.setSource(Map.of(entry.key.uri(), ByteBuffer.wrap(png)));
      parts.loads().remake(entry, true);
      parts.loads().finish(entry);
      parts.loads().advance(Deadline.NONE);
      library.release(texture);
    }
    parts.loads().sweep(Deadline.NONE);
  }
}
