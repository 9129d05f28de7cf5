/** Operating days, exact amounts and input problems, as plain types. */
@NullMarked
package backcast.market;

import org.jspecify.annotations.NullMarked;
