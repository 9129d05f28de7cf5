/** Clears and settles the day-ahead ancillary services, and settles out-of-merit energy. */
@NullMarked
package backcast.services;

import org.jspecify.annotations.NullMarked;
