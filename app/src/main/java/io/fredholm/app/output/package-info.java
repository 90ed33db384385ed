/** Where results go, and how they are written: streams and files, tables, CSV and JSON. */
package io.fredholm.app.output;
