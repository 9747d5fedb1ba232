/** A mod that arms the ship. It depends on Keel's API and on the arcade game's. */
@NullMarked
package examples.wingmen;

import org.jspecify.annotations.NullMarked;
