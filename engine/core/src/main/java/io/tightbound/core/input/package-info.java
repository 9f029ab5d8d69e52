/** Parsing and validation of JSON. Only what docs/library.md lists is supported API. */
package io.tightbound.core.input;
