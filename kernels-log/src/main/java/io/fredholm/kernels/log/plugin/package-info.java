/** The services that the module provides. */
package io.fredholm.kernels.log.plugin;
