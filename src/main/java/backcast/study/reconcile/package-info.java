/** Our hourly amounts against those that ERCOT billed. */
@NullMarked
package backcast.study.reconcile;

import org.jspecify.annotations.NullMarked;
