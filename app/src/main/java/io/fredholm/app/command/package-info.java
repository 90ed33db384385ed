/** The commands: each turns options into calls of the solver, and the results into text and figures. */
package io.fredholm.app.command;
