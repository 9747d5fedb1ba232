/** Benchmarks, which launch the packaged distribution. They depend on the API and the fixtures. */
@NullMarked
package dev.keel.benchmarks;

import org.jspecify.annotations.NullMarked;
