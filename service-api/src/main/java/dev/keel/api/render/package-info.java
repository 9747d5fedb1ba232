/**
 * The service that turns a recorded frame into pixels. Depends on {@code dev.keel.api.draw} and
 * {@code dev.keel.api.shader}.
 */
@NullMarked
package dev.keel.api.render;

import org.jspecify.annotations.NullMarked;
