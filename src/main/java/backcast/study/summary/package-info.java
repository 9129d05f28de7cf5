/** What a run, a check of input and the record of runs have to say. */
@NullMarked
package backcast.study.summary;

import org.jspecify.annotations.NullMarked;
