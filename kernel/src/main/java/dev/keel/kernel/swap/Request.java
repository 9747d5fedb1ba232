package dev.keel.kernel.swap;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/**
 * A change that was asked for, as opposed to one that the folders imply.
 *
 * @param identity the bundle; empty for {@code INSTALL}
 * @param file the jar
 * @param outcome completed by the frame thread, between frames
 */
record Request(Kind kind, String identity, Path file, CompletableFuture<Boolean> outcome) {
  enum Kind {
    INSTALL,
    UNINSTALL,
    RELOAD,
    STOP,
    START
  }
}
