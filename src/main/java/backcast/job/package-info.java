/** The Spark pipeline: scan, one shuffle by day, settle. */
@NullMarked
package backcast.job;

import org.jspecify.annotations.NullMarked;
