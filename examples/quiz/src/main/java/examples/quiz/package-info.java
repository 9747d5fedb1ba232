/** States, assets, the store and files, in one short class. It depends on Keel's API only. */
@NullMarked
package examples.quiz;

import org.jspecify.annotations.NullMarked;
