/** The entry point: it parses the arguments, wires a command to the plugins, and turns the outcome into an exit code. */
package io.fredholm.app;
