/** The states bundle. Depends on the API only. */
@NullMarked
package dev.keel.states;

import org.jspecify.annotations.NullMarked;
