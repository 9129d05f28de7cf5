/** Merges published files into input tables. No Spark. */
@NullMarked
package backcast.files.importing;

import org.jspecify.annotations.NullMarked;
