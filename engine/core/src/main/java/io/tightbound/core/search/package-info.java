/** Parts that several families' methods are built from. Not part of the supported API. */
package io.tightbound.core.search;
