/** How objects take part in kept state. Depends on nothing else in the API. */
@NullMarked
package dev.keel.api.state;

import org.jspecify.annotations.NullMarked;
