/** A mod that changes the sky. It depends on Keel's API only, and knows nothing of the game. */
@NullMarked
package examples.sunset;

import org.jspecify.annotations.NullMarked;
