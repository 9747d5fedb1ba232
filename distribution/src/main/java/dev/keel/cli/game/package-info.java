/** What a packaged game needs to start. It uses the kernel and the JDK, and none of the tools. */
@NullMarked
package dev.keel.cli.game;

import org.jspecify.annotations.NullMarked;
