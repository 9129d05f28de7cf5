/** Publishes and reads the Delta result tables. */
@NullMarked
package backcast.engine.publish;

import org.jspecify.annotations.NullMarked;
