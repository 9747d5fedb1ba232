/**
 * The description of a frame: games write it through a {@link dev.keel.api.draw.Canvas} and
 * renderers read it as a {@link dev.keel.api.draw.DrawList}. Plain storage, which no swap touches.
 * Depends on no service.
 */
@NullMarked
package dev.keel.api.draw;

import org.jspecify.annotations.NullMarked;
