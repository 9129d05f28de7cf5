/** Turns result tables into a study: compare, explain, reconcile and report. */
@NullMarked
package backcast.study;

import org.jspecify.annotations.NullMarked;
