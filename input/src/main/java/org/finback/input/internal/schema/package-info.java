/**
 * Describes the mappings of a file once, for the check of their keys, the suggestions in errors and the JSON Schema
 * alike, so that these list the same keys.
 *
 * <p>A {@link Form} takes a mapping and gives its values by the keys' proper spellings, or an error at the key that is
 * unknown, doubled or missing. The {@link Type} of a key only describes it in the schema: the value is checked by
 * whoever reads it. Not part of the supported API.
 */
@NullMarked
package org.finback.input.internal.schema;

import org.jspecify.annotations.NullMarked;
