/**
 * The virtual file system: URIs, the table of mounts, and the service over it. Depends on the API
 * and on its own sub-packages.
 */
@NullMarked
package dev.keel.files;

import org.jspecify.annotations.NullMarked;
