/** The study as one web page, and as a workbook. */
@NullMarked
package backcast.study.report;

import org.jspecify.annotations.NullMarked;
