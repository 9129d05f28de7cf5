/** Parquet files and folders on any Hadoop file system. */
@NullMarked
package backcast.storage;

import org.jspecify.annotations.NullMarked;
