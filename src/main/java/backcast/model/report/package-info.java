/** What a subject offers to the summary, compare, reconcile and the report, and how it reads. */
@NullMarked
package backcast.model.report;

import org.jspecify.annotations.NullMarked;
