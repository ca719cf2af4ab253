/** Describes mappings once, for the check of their keys, the suggestions in errors and the JSON Schema alike. */
@NullMarked
package org.finback.io.internal.schema;

import org.jspecify.annotations.NullMarked;
