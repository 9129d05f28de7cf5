/** Reliability Unit Commitment in the nodal market (Nodal Protocols 5.6 and 5.7). */
@NullMarked
package backcast.subjects.ruc;

import org.jspecify.annotations.NullMarked;
