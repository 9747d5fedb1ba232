/** The smallest game. It depends on Keel's API only. */
@NullMarked
package examples.hello;

import org.jspecify.annotations.NullMarked;
