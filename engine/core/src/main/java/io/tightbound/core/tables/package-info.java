/** Tables as people lay them out. Only what docs/library.md lists is supported API. */
package io.tightbound.core.tables;
