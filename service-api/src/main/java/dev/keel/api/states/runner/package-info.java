/**
 * For the bundle that runs game states; a game needs nothing here. It is the storage behind a
 * {@link dev.keel.api.states.StateStack}, which has to be of permanent classes so that the game can
 * keep it while that bundle is swapped. Its {@code transient} fields belong to one version of the
 * game.
 *
 * <p>Frame thread only, unless a member says otherwise.
 */
@NullMarked
package dev.keel.api.states.runner;

import org.jspecify.annotations.NullMarked;
