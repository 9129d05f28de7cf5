/** Settings and rule sets. */
@NullMarked
package backcast.model.rules;

import org.jspecify.annotations.NullMarked;
