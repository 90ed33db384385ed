/** Loads the plugins in the folders that the user names, and checks their notations. */
package io.fredholm.app.plugins;
