/**
 * Narrates one hour's amounts, down to input rows. Every amount comes from the code that settles;
 * this package only finds where it came from, and puts it into words.
 */
@NullMarked
package backcast.study.explain;

import org.jspecify.annotations.NullMarked;
