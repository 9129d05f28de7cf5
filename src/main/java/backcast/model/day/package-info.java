/** One day's input, as formulas ask for it. */
@NullMarked
package backcast.model.day;

import org.jspecify.annotations.NullMarked;
