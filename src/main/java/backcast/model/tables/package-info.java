/** Every input and result table, declared once, and a day's rows of them. */
@NullMarked
package backcast.model.tables;

import org.jspecify.annotations.NullMarked;
