/** RPRS and OOMC charges from one participant's own data and the market's totals. */
@NullMarked
package backcast.subjects.participant;

import org.jspecify.annotations.NullMarked;
