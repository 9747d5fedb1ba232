/** The files bundle. Depends on the API only. */
@NullMarked
package dev.keel.files;

import org.jspecify.annotations.NullMarked;
