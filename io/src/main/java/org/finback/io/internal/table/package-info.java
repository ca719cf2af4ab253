/** Takes CSV as spreadsheets and instruments write it and gives SI values; what is ambiguous is refused. */
@NullMarked
package org.finback.io.internal.table;

import org.jspecify.annotations.NullMarked;
