/** What providers of modified moments share: a stable basis to work in, and the recurrence of singular kernels. */
package io.fredholm.core.moments;
