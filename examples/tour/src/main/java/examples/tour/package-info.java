/**
 * Shows off hot swapping where there is no display. It depends on Keel's API only: it watches the
 * game through a console command, so it is not swapped when the game is.
 */
@NullMarked
package examples.tour;

import org.jspecify.annotations.NullMarked;
