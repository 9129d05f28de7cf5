/** The formulas: one class for each section of docs/rules.md. */
@NullMarked
package backcast.settlement;

import org.jspecify.annotations.NullMarked;
