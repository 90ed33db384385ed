/** Charts of points, written as PNG or SVG without a display. {@link io.fredholm.app.plot.Figure} is the entry. */
package io.fredholm.app.plot;
