/** Accounts by QSE, for any service that is paid for and shared out hour by hour. */
@NullMarked
package backcast.subjects.services;

import org.jspecify.annotations.NullMarked;
