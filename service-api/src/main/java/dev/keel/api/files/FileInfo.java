package dev.keel.api.files;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A file or folder at one moment.
 *
 * @param uri in its normal form
 * @param size in bytes, unpacked; 0 for a folder
 * @param contentType such as {@code image/png}
 * @param source the folder, pack or jar that serves it
 * @param stamp differs whenever the content may: after an edit, or when another mount serves it
 */
public record FileInfo(
    String uri,
    boolean folder,
    long size,
    Instant modified,
    String contentType,
    Path source,
    String stamp) {}
