/** Compiles a project in this process and puts its jar together. */
@NullMarked
package dev.keel.tools.build;

import org.jspecify.annotations.NullMarked;
