/** The screened kernel and its moments. */
@NullMarked
package org.example.screened;

import org.jspecify.annotations.NullMarked;
