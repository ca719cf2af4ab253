package org.finback.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;

/** Writes to a console in its own code page, and spells out the signs that this lacks. Files and pipes get UTF-8. */
final class ConsoleWriter extends FilterWriter {
    private static final Map<Character, String> SPELLED = Map.of(
            '°', " deg", '²', "^2", '³', "^3", '·', "*", '−', "-", '–', "-", 'ρ', "rho ", 'π', "pi", 'ω', "omega", '×',
            "x");

    private final CharsetEncoder encoder;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    /** The name is "stdout" or "stderr". */
    static PrintWriter open(OutputStream stream, String name, Properties system) {
        String page = system.getProperty("sun." + name + ".encoding", system.getProperty(name + ".encoding", "UTF-8"));
        // From Java 19 on, a pipe has the native encoding, and in Western Windows a console has another.
        boolean console = system.containsKey("sun." + name + ".encoding")
                || !page.equalsIgnoreCase(system.getProperty("native.encoding"))
                || page.matches("(?i)ms9\\d\\d|gbk");
        return console && Charset.isSupported(page)
                ? new PrintWriter(new ConsoleWriter(stream, Charset.forName(page)), true)
                : new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        for (char sign : text.substring(offset, offset + length).toCharArray()) {
            out.write(SPELLED.containsKey(sign) && !encoder.canEncode(sign) ? SPELLED.get(sign) : String.valueOf(sign));
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        write(new String(text), offset, length);
    }
}
