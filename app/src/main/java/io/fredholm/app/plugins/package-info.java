/** Loads the plugins in the folders that the user names. */
package io.fredholm.app.plugins;
