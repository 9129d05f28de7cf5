/** Merges published files into input tables. No Spark. */
@NullMarked
package backcast.importing;

import org.jspecify.annotations.NullMarked;
