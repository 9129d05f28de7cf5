/** Ancillary services. */
@NullMarked
package backcast.subjects.ancillary;

import org.jspecify.annotations.NullMarked;
