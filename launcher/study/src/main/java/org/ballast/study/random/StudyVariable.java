package org.ballast.study.random;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.InputException;
import org.ballast.api.distribution.Distribution;
import org.ballast.api.distribution.DistributionFamily;
import org.ballast.api.distribution.Parameter;
import org.ballast.api.model.Variable;
import org.ballast.api.problem.Design;
import org.ballast.api.problem.RandomVariable;
import org.ballast.study.formula.Node;
import org.ballast.study.formula.ScalarProgram;
import org.ballast.study.variables.DesignSlots;
import org.jspecify.annotations.Nullable;

/** A random variable whose parameters and truncation are formulas of the design. */
final class StudyVariable implements RandomVariable {
    private final Variable variable;
    private final String place;
    private final Recipe recipe;
    private final DesignSlots design;
    private final ScalarProgram formulas;
    private final List<Integer> designVariables;
    private final @Nullable Distribution fixedLaw;

    /**
     * How a law is made.
     *
     * @param values a formula for each name, and then for the two ends if the law is truncated
     */
    record Recipe(DistributionFamily family, List<String> names, List<Node> values) {
        boolean truncates() {
            return values.size() > names.size();
        }
    }

    StudyVariable(Variable variable, String place, Recipe recipe, DesignSlots design) {
        this.variable = variable;
        this.place = place;
        this.recipe = recipe;
        this.design = design;
        formulas = new ScalarProgram(recipe.values());
        designVariables = design.variablesOf(formulas.leaves());
        fixedLaw =
                designVariables.isEmpty() ? quickened(exactLawAt(design.space().start())) : null;
    }

    private static Distribution quickened(Distribution law) {
        return law.mapsCheaply() ? law : new TabulatedLaw(law);
    }

    @Override
    public Variable variable() {
        return variable;
    }

    @Override
    public String family() {
        return recipe.family().descriptor().name();
    }

    @Override
    public boolean dependsOnDesign() {
        return fixedLaw == null;
    }

    @Override
    public Distribution distributionAt(Design at) {
        return fixedLaw != null ? fixedLaw : exactLawAt(at);
    }

    /** Returns the indices of the design variables that its law depends on. */
    List<Integer> designVariables() {
        return designVariables;
    }

    /** Says whether the design changes more of its law than location and scale. */
    boolean mayChangeShape() {
        boolean byVariation = recipe.names().equals(CharacteristicFamily.BY_MEAN)
                || recipe.names().equals(CharacteristicFamily.BY_CHARACTERISTIC);
        boolean onlyScaled = byVariation
                && recipe.values().get(recipe.names().indexOf("cov")).isConstant();
        return dependsOnDesign() && (recipe.truncates() || !(onlyScaled || family().equals("normal")));
    }

    Distribution exactLawAt(Design at) {
        double[] cells = formulas.run(leaf -> design.value(leaf, at));
        int count = recipe.names().size();
        List<Parameter> parameters = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            parameters.add(new Parameter(recipe.names().get(index), formulas.root(index, cells)));
        }
        try {
            Distribution law = recipe.family().create(parameters);
            return recipe.truncates()
                    ? new TruncatedLaw(law, formulas.root(count, cells), formulas.root(count + 1, cells))
                    : law;
        } catch (InputException mistake) {
            throw designVariables.isEmpty()
                    ? mistake.at(place)
                    : mistake.at(place)
                            .withAdvice("This is the law of " + variable.name() + " at "
                                    + design.describe(at, designVariables)
                                    + "; it must exist at every design within the bounds.");
        }
    }
}
