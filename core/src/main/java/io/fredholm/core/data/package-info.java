/** What the solver learns about an equation's functions of one variable before it solves. Not exported. */
package io.fredholm.core.data;
