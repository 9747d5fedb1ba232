/**
 * A neon space shooter. Start reading at {@link examples.arcade.Arcade}. Mods see {@link
 * examples.arcade.Weapon} and {@link examples.arcade.Gun}. It depends on Keel's API only.
 */
@NullMarked
package examples.arcade;

import org.jspecify.annotations.NullMarked;
