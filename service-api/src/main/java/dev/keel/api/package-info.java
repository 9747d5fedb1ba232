/**
 * What every plugin starts from: {@link dev.keel.api.Plugin}, its {@link
 * dev.keel.api.PluginContext} and {@link dev.keel.api.Keep}. Each service has a sub-package.
 *
 * <p>The API depends on the JDK, JOML and Typesafe Config only. Its classes are loaded once per
 * process, so they may be held across any swap.
 */
@NullMarked
package dev.keel.api;

import org.jspecify.annotations.NullMarked;
