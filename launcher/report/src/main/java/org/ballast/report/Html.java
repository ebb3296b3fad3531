package org.ballast.report;

import java.util.Locale;
import org.ballast.api.report.Tone;

/** Markup in the making. Tags and attributes' names are the program's own; all else is escaped. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Opens an element. Attributes come as name and value in turn, and one with an empty value is left out. */
    Html open(String tag, String... attributes) {
        markup.append('<').append(tag);
        for (int index = 0; index < attributes.length; index += 2) {
            if (!attributes[index + 1].isEmpty()) {
                markup.append(' ').append(attributes[index]).append("=\"");
                text(attributes[index + 1]);
                markup.append('"');
            }
        }
        markup.append('>');
        return this;
    }

    Html close(String tag) {
        markup.append("</").append(tag).append('>');
        return this;
    }

    /** Adds an element that holds only text, unless the text is empty. */
    Html element(String tag, String text, String... attributes) {
        return text.isEmpty() ? this : open(tag, attributes).text(text).close(tag);
    }

    Html text(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            switch (character) {
                case '&' -> markup.append("&amp;");
                case '<' -> markup.append("&lt;");
                case '>' -> markup.append("&gt;");
                case '"' -> markup.append("&quot;");
                case '\t', '\n', '\r' -> markup.append(character);
                default -> markup.append(Character.isISOControl(character) ? '\uFFFD' : character);
            }
        }
        return this;
    }

    /** Returns the style sheet's class for a tone. */
    static String classOf(Tone tone) {
        return tone == Tone.PLAIN ? "" : tone.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
