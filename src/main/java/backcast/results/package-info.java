/** Publishes and reads the Delta result tables. */
@NullMarked
package backcast.results;

import org.jspecify.annotations.NullMarked;
