package org.ballast.study.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ballast.api.InputException;
import org.ballast.study.formula.Lexer.Kind;
import org.ballast.study.formula.Lexer.Token;

/** Parses a formula by recursive descent, one method to a rank of operators. Its mistakes have no place yet. */
public final class Parser {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int DEEPEST_NESTING = 100;
    private static final int CHARACTERS_SHOWN = 30;
    private static final List<Operation> COMPARISONS =
            Stream.of(Operation.values()).filter(Operation::compares).toList();

    private final String formula;
    private final List<Token> tokens;
    private final boolean rule;
    private int position;
    private int depth;

    private Parser(String formula, boolean rule) {
        if (formula.length() > MOST_CHARACTERS) {
            throw new InputException(
                    "",
                    "the formula has more than " + MOST_CHARACTERS + " characters",
                    "Split it into named formulas.");
        }
        this.formula = formula;
        this.tokens = Lexer.tokens(formula);
        this.rule = rule;
    }

    public static Syntax parse(String formula) {
        return new Parser(formula, false).whole();
    }

    /** Parses as {@link #parse} does, but takes {@code =} for {@code ==}, so that the caller can refuse both alike. */
    public static Syntax parseRule(String formula) {
        return new Parser(formula, true).whole();
    }

    private Syntax whole() {
        Syntax syntax = disjunction();
        if (peek().kind() != Kind.END) {
            throw unexpectedAfterOperand();
        }
        return syntax;
    }

    private Syntax disjunction() {
        return chain(this::conjunction, List.of(Operation.OR));
    }

    private Syntax conjunction() {
        return chain(this::negation, List.of(Operation.AND));
    }

    private Syntax negation() {
        int start = peek().start();
        return accept("not") ? applied(start, Operation.NOT, nested(this::negation)) : comparison();
    }

    private Syntax comparison() {
        int start = peek().start();
        Syntax left = sum();
        Optional<Operation> comparison = rule && accept("=") ? Optional.of(Operation.EQUAL) : acceptAny(COMPARISONS);
        if (comparison.isEmpty()) {
            return left;
        }
        Syntax whole = applied(start, comparison.get(), left, sum());
        if (COMPARISONS.stream().anyMatch(other -> peek().is(other.symbol()))) {
            throw mistake(
                    "comparisons cannot be chained",
                    "Write a < x < b as two rules, or in a condition as a < x and x < b.");
        }
        return whole;
    }

    private Syntax sum() {
        return chain(this::product, List.of(Operation.ADD, Operation.SUBTRACT));
    }

    private Syntax product() {
        return chain(this::signed, List.of(Operation.MULTIPLY, Operation.DIVIDE));
    }

    private Syntax signed() {
        int start = peek().start();
        if (accept("-")) {
            return applied(start, Operation.NEGATE, nested(this::signed));
        }
        return accept("+") ? nested(this::signed) : power();
    }

    private Syntax power() {
        int start = peek().start();
        Syntax base = operand();
        return accept("^") ? applied(start, Operation.POWER, base, nested(this::signed)) : base;
    }

    private Syntax operand() {
        if (accept("(")) {
            Syntax inner = nested(this::disjunction);
            close();
            return inner;
        }
        return switch (peek().kind()) {
            case NUMBER -> literal();
            case NAME -> nameOrCall();
            case END -> throw mistake("the formula ends where a value should follow", "Complete it.");
            case SYMBOL ->
                throw mistake(
                        "a value is missing before '" + peek().text() + "'",
                        "Put a number, a name or a formula in round brackets there.");
        };
    }

    private Syntax literal() {
        double value = Double.parseDouble(peek().text());
        if (Double.isInfinite(value)) {
            throw mistake("the number is too large", "Keep it below 1e308.");
        }
        return new Syntax.Literal(tokens.get(position++).text(), value);
    }

    private Syntax nameOrCall() {
        Token name = tokens.get(position++);
        if (accept("(")) {
            List<Syntax> arguments = arguments();
            return new Syntax.Call(textFrom(name.start()), name.text().toLowerCase(Locale.ROOT), arguments);
        }
        OptionalInt element = accept("[") ? OptionalInt.of(element()) : OptionalInt.empty();
        return new Syntax.Name(textFrom(name.start()), name.text(), element);
    }

    /** In max(x, 1,500) the spacing says two arguments, and the commas three. */
    private List<Syntax> arguments() {
        List<Syntax> arguments = new ArrayList<>(List.of(nested(this::disjunction)));
        boolean joinedDigits = false;
        boolean spaced = false;
        while (accept(",")) {
            Token before = tokens.get(position - 2);
            boolean joined = peek().start() == before.end() + 1;
            joinedDigits |= joined && before.kind() == Kind.NUMBER && peek().kind() == Kind.NUMBER;
            spaced |= !joined;
            if (joinedDigits && spaced) {
                throw mistake(
                        "an argument looks like a number with a comma inside it",
                        "Write numbers like 1500.25, and put a space after each comma between arguments.");
            }
            arguments.add(nested(this::disjunction));
        }
        close();
        return arguments;
    }

    private int element() {
        String digits = peek().text();
        if (!digits.matches("[0-9]{1,9}") || !tokens.get(position + 1).is("]")) {
            throw mistake("an element needs a whole number in square brackets", "Write it like z[1].");
        }
        position += 2;
        return Integer.parseInt(digits);
    }

    private Syntax chain(Supplier<Syntax> operand, List<Operation> operators) {
        int start = peek().start();
        Syntax first = operand.get();
        List<Syntax.Link> links = new ArrayList<>();
        for (Optional<Operation> next = acceptAny(operators); next.isPresent(); next = acceptAny(operators)) {
            links.add(new Syntax.Link(next.get(), operand.get()));
        }
        return links.isEmpty() ? first : new Syntax.Chain(textFrom(start), first, links);
    }

    private Syntax nested(Supplier<Syntax> part) {
        if (++depth > DEEPEST_NESTING) {
            throw mistake("the formula nests more than " + DEEPEST_NESTING + " deep", "Split it into named formulas.");
        }
        Syntax syntax = part.get();
        depth--;
        return syntax;
    }

    private Syntax applied(int start, Operation operation, Syntax... operands) {
        return new Syntax.Applied(textFrom(start), operation, List.of(operands));
    }

    private void close() {
        if (!accept(")")) {
            throw unexpectedAfterOperand();
        }
    }

    private InputException unexpectedAfterOperand() {
        String found = peek().text();
        return switch (found) {
            case "" -> mistake("a bracket is not closed", "Add the missing ')'.");
            case ")", "]" -> mistake("'" + found + "' closes nothing", "Remove it, or add the bracket that it closes.");
            case "," -> mistake("a comma stands outside a function", "Write numbers like 1500.25, with no comma.");
            case "=" -> mistake("'=' is not an operator", "Define a formula as NAME: FORMULA, and compare with ==.");
            case "=<", "=>", "<>" -> mistake("'" + found + "' is not an operator", "Write <=, >= or !=.");
            default ->
                mistake(
                        "an operator is missing before '" + found + "'",
                        "Write each product with *, as in 2*x, and numbers with no unit or separator.");
        };
    }

    private Token peek() {
        return tokens.get(position);
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            position++;
        }
        return found;
    }

    private Optional<Operation> acceptAny(List<Operation> operators) {
        for (Operation operator : operators) {
            if (accept(operator.symbol())) {
                return Optional.of(operator);
            }
        }
        return Optional.empty();
    }

    private String textFrom(int start) {
        return formula.substring(start, tokens.get(position - 1).end());
    }

    private InputException mistake(String problem, String cure) {
        return mistakeAt(formula, peek().start(), problem, cure);
    }

    /** Describes a mistake, and quotes the formula around it. */
    static InputException mistakeAt(String formula, int offset, String problem, String cure) {
        int from = Math.max(0, offset - CHARACTERS_SHOWN);
        int to = Math.min(formula.length(), offset + CHARACTERS_SHOWN);
        String excerpt =
                formula.substring(from, to).replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
        String quoted = (from > 0 ? "..." : "") + excerpt + (to < formula.length() ? "..." : "");
        return new InputException("", problem + ", in \"" + quoted + "\"", cure);
    }
}
