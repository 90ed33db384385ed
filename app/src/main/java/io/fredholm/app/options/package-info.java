/** What the user asked for: the options, from the command line or a problem file, and their lists and sweeps. */
package io.fredholm.app.options;
