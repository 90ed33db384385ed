/** A method that filters by a raised cosine. */
@NullMarked
package org.example.cosine;

import org.jspecify.annotations.NullMarked;
