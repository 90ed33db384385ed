/** The services that the module provides. */
package io.fredholm.kernels.weaksingular.plugin;
