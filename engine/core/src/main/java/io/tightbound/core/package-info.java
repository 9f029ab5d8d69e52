/** The engine, its results, and what a family implements. Only what docs/library.md lists is supported API. */
package io.tightbound.core;
