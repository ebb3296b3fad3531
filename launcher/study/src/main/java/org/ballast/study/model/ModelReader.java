package org.ballast.study.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ballast.api.Entry;
import org.ballast.api.model.Variable;
import org.ballast.api.plugin.Plugins;
import org.ballast.study.formula.Binder;
import org.ballast.study.formula.Node;
import org.ballast.study.variables.Symbols;

/** Reads the {@code model} section. Which formulas are outputs is known only once the goals have been read. */
public final class ModelReader {
    private final Entry section;
    private final Symbols symbols;
    private final Optional<BoundModel> provided;
    private final List<Entry> formulas;
    private final List<Node> hiddenFormulas = new ArrayList<>();

    /** Makes the provider's model, if there is one, and defines the names of its outputs. */
    public ModelReader(Entry given, Symbols symbols, Path directory, Plugins plugins) {
        this.section = withUse(given);
        this.symbols = symbols;
        provided = ProvidedModel.read(section, symbols, directory, plugins);
        formulas = formulasOf(given);
    }

    /** Defines the names of the formulas. */
    public void defineFormulas() {
        Binder binder = symbols.binder(EnumSet.allOf(Symbols.Kind.class), "");
        for (Entry formula : formulas) {
            Node node = binder.bind(formula);
            symbols.graph().name(node, formula.key());
            symbols.define(formula.key(), List.of(node));
        }
        if (provided.isEmpty()) {
            formulas.forEach(this::hide);
        }
    }

    /** Returns the formulas of a {@code model} section. */
    public static List<Entry> formulasOf(Entry section) {
        return withUse(section).field(ProvidedModel.FORMULAS).map(Entry::fields).orElse(List.of());
    }

    /** A name alone stands for {@code {use: NAME}}. */
    private static Entry withUse(Entry section) {
        return section.form() == Entry.Form.TEXT
                ? Entry.ofMapping(section.key(), section.place(), List.of(section.withKey(ProvidedModel.USE)))
                : section;
    }

    /** Makes a formula's name stand for an output, behind which no goal can look. */
    private void hide(Entry formula) {
        Node node = symbols.elementsOf(formula.key()).get(0);
        Node output = symbols.graph().output(hiddenFormulas.size(), node.isCondition(), node.isRandom());
        symbols.define(formula.key(), List.of(output));
        hiddenFormulas.add(node);
    }

    /** Returns the section's fields but for its formulas. */
    public List<Entry> settings() {
        return section.fields().stream()
                .filter(field -> !field.key().equalsIgnoreCase(ProvidedModel.FORMULAS))
                .toList();
    }

    /** Returns the names that a provider's model reads. */
    public List<String> inputNames() {
        return provided.stream()
                .flatMap(bound -> bound.model().inputs().stream())
                .map(Variable::name)
                .toList();
    }

    /** Returns the model behind these responses: one with no outputs if they use none. */
    public BoundModel finish(List<Node> responses, Consumer<String> warnings) {
        List<Node> outputs =
                Node.leavesOf(responses).stream().filter(Node::usesModel).toList();
        if (outputs.isEmpty() && (provided.isPresent() || !formulas.isEmpty())) {
            warnings.accept(section.place() + ": no goal or estimate uses the model, so it is never called");
        }
        if (provided.isPresent() && !outputs.isEmpty()) {
            return provided.get();
        }
        List<String> names = new ArrayList<>();
        for (Node output : outputs) {
            Entry formula = formulas.get(output.slot());
            names.add(formula.key());
            if (output.isCondition()) {
                warnings.accept(
                        formula.place() + ": the output " + formula.key() + " is only 0 or 1, which hides how near"
                                + " a point is to failing; methods need fewer calls if the comparison stands in the goal");
            }
        }
        List<Node> roots = outputs.stream()
                .map(output -> hiddenFormulas.get(output.slot()))
                .toList();
        FormulaModel model = new FormulaModel(names, roots, symbols.graph());
        return new BoundModel(model, model.leaves(), outputs);
    }
}
