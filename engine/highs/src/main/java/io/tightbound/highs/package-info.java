/** The HiGHS binding and a model builder. Not part of the supported API. */
package io.tightbound.highs;
