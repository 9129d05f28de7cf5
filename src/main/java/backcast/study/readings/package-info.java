/** How far a finding rests on our readings of the rules that the sources leave open. */
@NullMarked
package backcast.study.readings;

import org.jspecify.annotations.NullMarked;
