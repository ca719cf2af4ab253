package org.finback.input.internal.table;

import java.util.List;
import org.finback.input.internal.text.Notes;

/**
 * A table to be read.
 *
 * @param file its path, for messages
 * @param written its name as the device file has it, for remedies
 * @param columns what the user says that its columns hold; empty to go by the file
 */
public record TableSource(String text, String file, String written, List<String> columns, Notes notes) {
    /** The table as a device file names it with these columns. */
    String withColumns(List<String> names) {
        return "{file: " + written + ", columns: [" + String.join(", ", names) + "]}";
    }
}
