/** Running the procurement on Spark, and storing what it buys. */
@NullMarked
package backcast.subjects.procurement.job;

import org.jspecify.annotations.NullMarked;
