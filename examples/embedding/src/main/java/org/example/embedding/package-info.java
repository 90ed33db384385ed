/** A program that embeds the solver. */
@NullMarked
package org.example.embedding;

import org.jspecify.annotations.NullMarked;
