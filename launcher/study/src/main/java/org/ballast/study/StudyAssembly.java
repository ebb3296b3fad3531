package org.ballast.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.api.Entry;
import org.ballast.api.InputException;
import org.ballast.api.plugin.Plugins;
import org.ballast.api.problem.Constraint;
import org.ballast.api.problem.DesignSpace;
import org.ballast.api.problem.Goal;
import org.ballast.api.problem.Mapping;
import org.ballast.api.problem.Objective;
import org.ballast.api.problem.Problem;
import org.ballast.study.formula.Graph;
import org.ballast.study.formula.Node;
import org.ballast.study.formula.Operation;
import org.ballast.study.goal.GoalReader;
import org.ballast.study.measured.MeasuredLaw;
import org.ballast.study.model.BoundModel;
import org.ballast.study.model.ModelReader;
import org.ballast.study.model.StudyMapping;
import org.ballast.study.random.RandomReader;
import org.ballast.study.random.RandomSpace;
import org.ballast.study.variables.DesignReader;
import org.ballast.study.variables.DesignSlots;
import org.ballast.study.variables.StudyTables;
import org.ballast.study.variables.Symbols;
import org.ballast.study.yaml.YamlReader;
import org.ballast.tables.TextFile;

/** Reads the sections of one study in the order in which they need each other. For one use. */
final class StudyAssembly {
    private static final int MOST_GOALS = 2000;

    private final TextFile file;
    private final String source;
    private final Path directory;
    private final Plugins plugins;
    private final Set<String> warnings;
    private final Sections sections;
    private final Symbols symbols = new Symbols(new Graph());

    StudyAssembly(TextFile file, String source, Path directory, Plugins plugins) {
        this.file = file;
        this.source = source;
        this.directory = directory;
        this.plugins = plugins;
        this.warnings = new LinkedHashSet<>(file.notes());
        this.sections = new Sections(YamlReader.read(file.text(), source), warnings::add);
    }

    Study study(List<Entry> replacedConstants) {
        Entry modelSection = sections.find("model").orElse(Entry.ofMapping("model", source, List.of()));
        declareNames(modelSection);
        defineConstants(replacedConstants);
        StudyTables tables = new StudyTables(directory, warnings::add);
        DesignReader designReader = new DesignReader(sections.named("design"), symbols, tables, warnings::add);
        RandomReader randomReader = new RandomReader(sections.named("random"), symbols, tables, warnings::add);
        ModelReader modelReader = new ModelReader(modelSection, symbols, directory, plugins);

        DesignSlots design = designReader.finish(Stream.concat(sections.namesUsed(), modelReader.inputNames().stream())
                .collect(Collectors.toSet()));
        List<Entry> correlations =
                sections.find("correlation").map(Entry::items).orElse(List.of());
        RandomSpace declared = randomReader.finish(correlations, design, plugins);
        modelReader.defineFormulas();

        GoalReader goals = new GoalReader(symbols, design, declared.dimension() == 0, warnings::add);
        List<Objective> objectives = objectives(goals);
        List<Constraint> constraints =
                goalEntries("subject_to").stream().map(goals::constraint).toList();
        Map<String, Goal> estimates = new LinkedHashMap<>();
        goalEntries("estimate").forEach(entry -> estimates.put(entry.key(), goals.estimate(entry)));
        checkAsksSomething(goals);

        BoundModel model = modelReader.finish(goals.responseFormulas(), warnings::add);
        List<Node> leaves = leavesRead(goals, model);
        warnOfUnusedVariables(leaves, design, declared);
        RandomSpace random = declared.withoutUnreadVectors(randomSlots(leaves));
        Mapping mapping = new StudyMapping(design, random, model, goals.responses(), goals.responseFormulas());
        DesignSpace space = design.space();
        List<MeasuredLaw> measured = randomReader.measuredLaws();
        return new Study(
                new Problem(name(), space, space.start(), mapping, model.signature(random), objectives, constraints),
                model.model(),
                modelReader.settings(),
                Collections.unmodifiableMap(estimates),
                sections.algorithm(),
                sections.algorithmOptions(),
                sections.budget(),
                sections.verifyBudget(),
                sections.seed(),
                file.text(),
                directory,
                tables.files(),
                List.copyOf(warnings),
                measured.stream().flatMap(law -> law.findings().stream()).toList(),
                measured.stream().map(MeasuredLaw::picture).toList());
    }

    private String name() {
        return sections.find("name")
                .map(name -> name.text().strip())
                .orElse(source.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?<=.)\\.[A-Za-z]+$", ""));
    }

    private void declareNames(Entry modelSection) {
        symbols.declareKeys(sections.named("constants"), Symbols.Kind.CONSTANT);
        symbols.declareKeys(sections.named("design"), Symbols.Kind.DESIGN);
        symbols.declareKeys(sections.named("random"), Symbols.Kind.RANDOM);
        symbols.declareKeys(ModelReader.formulasOf(modelSection), Symbols.Kind.FORMULA);
    }

    private void defineConstants(List<Entry> replacements) {
        Map<String, Entry> constants = new LinkedHashMap<>();
        sections.named("constants").forEach(constant -> constants.put(constant.key(), constant));
        for (Entry replacement : replacements) {
            if (constants.replace(replacement.key(), replacement) == null) {
                throw InputException.unknown(replacement.place(), "constant", replacement.key(), constants.keySet());
            }
        }
        for (Entry constant : constants.values()) {
            symbols.define(constant.key(), List.of(symbols.graph().constant(symbols.number(constant))));
        }
    }

    private List<Objective> objectives(GoalReader goals) {
        Optional<Entry> maximize = sections.find("maximize");
        if (maximize.isPresent() && sections.find("minimize").isPresent()) {
            throw maximize.get()
                    .mistake(
                            "a study has either minimize or maximize",
                            "For a Pareto front, list both under minimize, with a minus sign before the one to maximize.");
        }
        Optional<Entry> section = maximize.or(() -> sections.find("minimize"));
        if (section.isEmpty()) {
            return List.of();
        }
        Entry given = section.get();
        if (sections.named("design").isEmpty()) {
            throw given.mistake(
                    "there is nothing to choose: the study has no design variables",
                    "Add some under design, or put the formula under estimate.");
        }
        List<Entry> formulas = given.form() == Entry.Form.LIST ? given.items() : List.of(given);
        if (formulas.isEmpty() || formulas.size() > 2) {
            throw given.mistake(
                    "there are " + formulas.size() + " objectives",
                    "Give one, or two for a Pareto front; bound any others under subject_to.");
        }
        return formulas.stream()
                .map(formula -> goals.objective(formula, maximize.isPresent()))
                .toList();
    }

    private List<Entry> goalEntries(String key) {
        List<Entry> entries = sections.named(key);
        if (entries.size() > MOST_GOALS) {
            throw entries.get(MOST_GOALS)
                    .mistake(key + " has more than " + MOST_GOALS + " entries", "Combine some with min or max.");
        }
        return entries;
    }

    private void checkAsksSomething(GoalReader goals) {
        if (goals.goalFormulas().isEmpty()) {
            throw new InputException(
                    sections.place(), "the study asks for nothing", "Add minimize, maximize or estimate.");
        }
    }

    private static List<Node> leavesRead(GoalReader goals, BoundModel model) {
        return Node.leavesOf(Stream.of(goals.goalFormulas(), goals.responseFormulas(), model.inputs())
                .flatMap(List::stream)
                .toList());
    }

    private static IntStream randomSlots(List<Node> leaves) {
        return leaves.stream()
                .filter(leaf -> leaf.operation() == Operation.RANDOM)
                .mapToInt(Node::slot);
    }

    private void warnOfUnusedVariables(List<Node> leaves, DesignSlots design, RandomSpace random) {
        Set<Integer> usedDesign = new HashSet<>(design.variablesOf(leaves));
        randomSlots(leaves).forEach(slot -> usedDesign.addAll(random.designVariablesOf(slot)));
        List<Entry> designEntries = sections.named("design");
        Set<Node> usedLeaves = new HashSet<>(leaves);
        Stream.concat(
                        IntStream.range(0, designEntries.size())
                                .filter(index -> !usedDesign.contains(index))
                                .mapToObj(designEntries::get),
                        sections.named("random").stream()
                                .filter(entry ->
                                        symbols.elementsOf(entry.key()).stream().noneMatch(usedLeaves::contains)))
                .forEach(entry -> warnings.add(entry.place() + ": no goal or estimate depends on " + entry.key()));
    }
}
