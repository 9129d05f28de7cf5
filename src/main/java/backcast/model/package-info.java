/** Operating days, exact amounts and input problems, as plain types. */
@NullMarked
package backcast.model;

import org.jspecify.annotations.NullMarked;
