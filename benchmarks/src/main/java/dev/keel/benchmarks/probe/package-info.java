/** The plugins that measure from inside an engine. They depend on the API only. */
@NullMarked
package dev.keel.benchmarks.probe;

import org.jspecify.annotations.NullMarked;
