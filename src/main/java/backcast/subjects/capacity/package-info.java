/** The formulas: one class for each section of docs/reference/rules.md. */
@NullMarked
package backcast.subjects.capacity;

import org.jspecify.annotations.NullMarked;
