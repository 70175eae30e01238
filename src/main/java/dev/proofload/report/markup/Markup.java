package dev.proofload.report.markup;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;

/** Builds markup that is both HTML and well-formed XML. Text and attribute values are always escaped. */
public final class Markup {
    /** What XML cannot hold, and the direction overrides by which a name could reorder the figures beside it. */
    private static final Pattern UNFIT =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\ufffe\\uffff\\u202a-\\u202e\\u2066-\\u2069&&[^\\t\\n\\r]]");

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** The text with a visible replacement character for each one that no document should hold. */
    public static String printable(String text) {
        return UNFIT.matcher(text).replaceAll("\ufffd");
    }

    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /**
     * Opens an element.
     *
     * @param tag its name and classes, as in a selector: {@code td.number.wide}
     * @param attributes names and values in turn
     */
    public Markup open(String tag, String... attributes) {
        open.push(start(tag, attributes));
        out.append('>');
        return this;
    }

    public Markup close() {
        out.append("</").append(open.pop()).append('>');
        return this;
    }

    /** An element without content. In HTML, only void and SVG elements may be written so. */
    public Markup empty(String tag, String... attributes) {
        start(tag, attributes);
        out.append("/>");
        return this;
    }

    public Markup element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    public Markup text(String text) {
        out.append(escape(text));
        return this;
    }

    /** Adds markup as it is, so never a user's text. */
    public Markup raw(String markup) {
        out.append(markup);
        return this;
    }

    private String start(String tag, String... attributes) {
        String[] parts = tag.split("\\.", 2);
        out.append('<').append(parts[0]);
        if (parts.length > 1) {
            attribute("class", parts[1].replace('.', ' '));
        }
        for (int i = 0; i < attributes.length; i += 2) {
            attribute(attributes[i], attributes[i + 1]);
        }
        return parts[0];
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(escape(value)).append('"');
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
