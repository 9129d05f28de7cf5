/** Rule sets and generic costs, read from YAML. */
@NullMarked
package backcast.rules;

import org.jspecify.annotations.NullMarked;
