/** What a plugin implements, what it is given, and the registry of installed plugins. */
package io.fredholm.core.spi;
