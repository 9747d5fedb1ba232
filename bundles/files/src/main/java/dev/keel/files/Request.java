package dev.keel.files;

import dev.keel.api.files.Mount;
import java.nio.file.Path;

/**
 * Something to mount, from a bundle's call, a setting or a default.
 *
 * @param expected whether to tell the user if the source is missing
 */
record Request(
    String owner, Uri at, Path source, Mount.Mode mode, int priority, boolean expected) {}
