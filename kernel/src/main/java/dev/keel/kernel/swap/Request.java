package dev.keel.kernel.swap;

import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * A change that was asked for, as opposed to one that the folders imply.
 *
 * @param identity the bundle; empty for {@code INSTALL}
 * @param file the jar
 * @param renewed the bundles to swap even if their jars are unchanged
 * @param outcome completed by the frame thread, between frames
 */
record Request(
    Kind kind,
    String identity,
    Path file,
    Set<String> renewed,
    CompletableFuture<Boolean> outcome) {
  enum Kind {
    INSTALL,
    UNINSTALL,
    RELOAD,
    /** Like {@code RELOAD}, but the state is dropped. */
    RESTART,
    /** Jars have been put in place whole. */
    SUBMIT,
    STOP,
    START
  }
}
