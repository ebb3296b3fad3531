package org.ballast.testkit.contract;

import java.util.ArrayList;
import java.util.List;
import org.ballast.api.problem.Design;

/**
 * A study of one shape, on the bowl (x - 3)² + (y - 2)². Its optimum is the bottom, or under the rule x + y ≤ 4 the
 * nearest point of that line.
 */
enum SmallStudy {
    DETERMINISTIC("", "0", "cost", "total <= 4*scale", 2.5, 1.5),
    DISCRETE(", step: 0.5", "0", "cost", "total <= 4*scale", 2.5, 1.5),
    EXPECTED_VALUE("", "z", "mean(cost)", "", 3, 2),
    ROBUST("", "z", "mean(cost) + std(cost)", "", 3, 2),
    /** Two deviations of z are 0.6, so the rule is again x + y ≤ 4. */
    RELIABILITY("", "z", "scale*((x/unit - 3)^2 + (y - 2)^2)", "beta(total > 4.6*scale) >= 2", 2.5, 1.5);

    /** The upper bound of x and y, whose lower bound is 0. */
    private static final double RANGE = 5;

    /** Ways to write a study that leave its optimum where it is. */
    enum Form {
        PLAIN(1, 1, "minimize: ", ""),
        MAXIMUM_IN_OTHER_UNITS(1e-6, 1e9, "maximize: -", ""),
        /** The root has no value at three scattered points in a hundred. */
        FAILING(1, 1, "minimize: ", " + 0*sqrt(0.995 + sin(1e4*(shifted + 2*y)))");

        private final double unit;
        private final double scale;
        private final String aim;
        private final String failure;

        Form(double unit, double scale, String aim, String failure) {
            this.unit = unit;
            this.scale = scale;
            this.aim = aim;
            this.failure = failure;
        }
    }

    private final String grid;
    private final String noise;
    private final String objective;
    private final String rule;
    private final double bestX;
    private final double bestY;

    SmallStudy(String grid, String noise, String objective, String rule, double bestX, double bestY) {
        this.grid = grid;
        this.noise = noise;
        this.objective = objective;
        this.rule = rule;
        this.bestX = bestX;
        this.bestY = bestY;
    }

    String text(Form form) {
        List<String> lines = new ArrayList<>();
        lines.add("constants: {unit: " + form.unit + ", scale: " + form.scale + "}");
        lines.add("design:");
        lines.add("  x: {min: 0, max: " + RANGE * form.unit + ", start: " + form.unit + "}");
        lines.add("  y: {min: 0, max: " + RANGE + ", start: 0.5" + grid + "}");
        if (noise.equals("z")) {
            lines.add("random: {z: {distribution: normal, mean: 0, std: 0.3}}");
        }
        lines.add("model:");
        lines.add("  formulas:");
        lines.add("    shifted: x/unit + " + noise);
        lines.add("    cost: scale*((shifted - 3)^2 + (y - 2)^2)" + form.failure);
        lines.add("    total: scale*(shifted + y)" + form.failure);
        lines.add(form.aim + "(" + objective + ")");
        if (!rule.isEmpty()) {
            lines.add("subject_to: {rule: " + rule + "}");
        }
        return String.join("\n", lines);
    }

    /** Returns how far a design is from the optimum in its worse variable, as a share of the range. */
    double miss(Design design, Form form) {
        return Math.max(Math.abs(design.get(0) / form.unit - bestX), Math.abs(design.get(1) - bestY)) / RANGE;
    }
}
