/**
 * Time, pacing and the queue of commands: the parts of the frame loop that know no plugin. Depends
 * on the kernel's {@code log} only.
 */
@NullMarked
package dev.keel.kernel.loop;

import org.jspecify.annotations.NullMarked;
