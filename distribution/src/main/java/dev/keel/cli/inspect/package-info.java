/** Puts real files before asset loaders, and prints what they find. Depends on the API only. */
@NullMarked
package dev.keel.cli.inspect;

import org.jspecify.annotations.NullMarked;
