/** Notices edits on the disk. Depends on the API and on the layers. */
@NullMarked
package dev.keel.files.watch;

import org.jspecify.annotations.NullMarked;
