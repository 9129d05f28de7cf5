/** One rule set under each value of a setting or parameter. */
@NullMarked
package backcast.study.sweep;

import org.jspecify.annotations.NullMarked;
