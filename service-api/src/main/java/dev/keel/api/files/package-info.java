/** The virtual file system. Depends on nothing else in the API but its core. */
@NullMarked
package dev.keel.api.files;

import org.jspecify.annotations.NullMarked;
