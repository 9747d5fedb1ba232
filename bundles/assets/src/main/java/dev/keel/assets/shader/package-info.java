/**
 * Loads GLSL with its includes. It is here and not in a renderer, so that shaders load whichever
 * renderer is current. Depends on the API.
 */
@NullMarked
package dev.keel.assets.shader;

import org.jspecify.annotations.NullMarked;
