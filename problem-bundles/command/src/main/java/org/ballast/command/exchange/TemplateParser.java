package org.ballast.command.exchange;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.api.InputException;
import org.ballast.api.model.Variable;
import org.ballast.command.exchange.Template.Placeholder;
import org.ballast.command.text.NumberFormat;
import org.ballast.command.text.SolverNumber;

/**
 * Finds a template's placeholders. Braces that belong to the solver's own syntax stay as they are, but whatever looks
 * meant for a richer template language is refused: passed on as text, it could give a wrong result in silence.
 */
final class TemplateParser {
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_.]*+";
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?<escaped>[{}])|\\{(?<braced>[^{}\\\\\n]*+)\\}|(?<code>\\{%|^[ \t]*+%.*+)", Pattern.MULTILINE);
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\s*+(?<column>" + NAME + "(?:\\[\\d++])?)\\s*+(?::(?<format>.*+))?");
    private static final Pattern BARE_NAME = Pattern.compile("(?<![\\p{L}\\p{N}_.$\"'])" + NAME);
    private static final Pattern DEFAULT_OR_BLOCK = Pattern.compile("%.*+|\\s*+" + NAME + "\\s*+=[^=;][^;]*+");
    private static final Pattern PYTHON_LINE = Pattern.compile(
            "\\s*+%\\s*+(?:(?:for|if|while|def) .*:|import [\\w.]++|from [\\w.]++ import .*|(?<assigned>" + NAME
                    + ")\\s*+[-+*/]?=[^=;][^;]*+)\\s*+");
    private static final String LITERAL_BRACES = "For braces of the solver's own, write \\{ and \\}.";

    private final String source;

    /** The variable of each name that a placeholder may hold. */
    private final Map<String, String> variablesByColumn = new LinkedHashMap<>();

    private final Set<String> variableNames = new HashSet<>();
    private final List<Placeholder> placeholders = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();

    TemplateParser(String source, List<Variable> variables) {
        this.source = source;
        for (Variable variable : variables) {
            variableNames.add(variable.name());
            variable.columnNames().forEach(column -> variablesByColumn.put(column, variable.name()));
        }
    }

    /** Parses a text whose lines end in {@code \n}, and returns what follows its last placeholder. */
    String parse(String text) {
        if (text.indexOf('\0') >= 0) {
            throw new InputException(source, "the template holds binary data", "List it under files instead.");
        }
        Matcher token = TOKEN.matcher(text);
        int position = 0;
        while (token.find(position)) {
            literal.append(text, position, token.start());
            try {
                position = take(token, text);
            } catch (InputException mistake) {
                throw mistake.at(source + ":"
                        + text.substring(0, token.start() + 1).lines().count());
            }
        }
        if (placeholders.isEmpty()) {
            throw new InputException(
                    source,
                    "the template has no placeholder",
                    "Write a variable as {name}, or list the file under files.");
        }
        return literal.append(text, position, text.length()).toString();
    }

    List<Placeholder> placeholders() {
        return placeholders;
    }

    /** Returns where to go on. */
    private int take(Matcher token, String text) {
        if (token.group("escaped") != null) {
            literal.append(token.group("escaped"));
        } else if (token.group("braced") != null) {
            takeBraced(token.group("braced"), text.startsWith("$", token.start() - 1));
        } else {
            // A comment of MATLAB's may hold placeholders.
            refuseCode(token.group());
            int percentSign = text.indexOf('%', token.start());
            literal.append(text, token.start(), percentSign + 1);
            return percentSign + 1;
        }
        return token.end();
    }

    private void takeBraced(String content, boolean afterDollar) {
        Matcher placeholder = PLACEHOLDER.matcher(content);
        String variable = placeholder.matches() ? variablesByColumn.get(placeholder.group("column")) : null;
        String shown = SolverNumber.quoted("{" + content + "}");
        if (variable != null && afterDollar) {
            throw new InputException(
                    "", shown + " follows a $, which would stay in the file", "Leave out the $. " + LITERAL_BRACES);
        } else if (variable != null) {
            Optional<NumberFormat> format =
                    Optional.ofNullable(placeholder.group("format")).map(text -> NumberFormat.parse(text, ""));
            placeholders.add(new Placeholder(literal.toString(), variable, placeholder.group("column"), format));
            literal.setLength(0);
        } else if (!afterDollar && placeholder.matches()) {
            throw InputException.unknown("", "placeholder", placeholder.group("column"), variablesByColumn.keySet())
                    .withAdvice(LITERAL_BRACES);
        } else if (!afterDollar && isExpression(content)) {
            throw new InputException(
                    "",
                    shown + " is no plain placeholder, and templates do not compute",
                    "Write {name} or {name:%.6e}, and leave arithmetic to the solver or a script. " + LITERAL_BRACES);
        } else {
            literal.append('{').append(content).append('}');
        }
    }

    private boolean isExpression(String content) {
        return DEFAULT_OR_BLOCK.matcher(content).matches()
                || BARE_NAME.matcher(content).results().map(MatchResult::group).anyMatch(variableNames::contains);
    }

    private void refuseCode(String code) {
        Matcher python = PYTHON_LINE.matcher(code);
        boolean runsInDprepro = python.matches()
                && (python.group("assigned") == null
                        || (variableNames.contains(python.group("assigned")) && !code.contains("{")));
        if (code.equals("{%") || runsInDprepro) {
            throw new InputException(
                    "",
                    SolverNumber.quoted(code.strip()) + " is code for dprepro, and templates do not compute",
                    "Run dprepro from a driver, with interface: dakota. If this is a comment, begin it with %%.");
        }
    }
}
