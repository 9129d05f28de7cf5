/** The Spark pipeline: scan, one shuffle by day, settle. */
@NullMarked
package backcast.engine;

import org.jspecify.annotations.NullMarked;
