/** The plugin that measures the file system from inside the engine. Depends on the API only. */
@NullMarked
package dev.keel.benchmarks.files;

import org.jspecify.annotations.NullMarked;
