/** Every input and result table, declared once, and a day's rows of them. */
@NullMarked
package backcast.tables;

import org.jspecify.annotations.NullMarked;
