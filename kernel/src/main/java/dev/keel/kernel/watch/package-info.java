/** Notices changes to files. Depends on no other part of the kernel. */
@NullMarked
package dev.keel.kernel.watch;

import org.jspecify.annotations.NullMarked;
