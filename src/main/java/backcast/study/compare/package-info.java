/** Who gains and who loses between two rule sets or two runs, and through which setting. */
@NullMarked
package backcast.study.compare;

import org.jspecify.annotations.NullMarked;
