/** Instances and plans in files. Only what docs/library.md lists is supported API. */
package io.tightbound.files;
