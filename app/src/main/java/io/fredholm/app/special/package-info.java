/** Special functions of a real argument. None throws: outside its domain a function is NaN. */
package io.fredholm.app.special;
