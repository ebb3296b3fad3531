package org.ballast.testkit;

import org.ballast.api.problem.ModelSignature;
import org.ballast.api.problem.Problem;
import org.ballast.study.Study;

/** Lets a study of a quick model be run as if every call took minutes. */
public final class CostlyStudy {
    private CostlyStudy() {}

    public static Study of(Study study) {
        Problem cheap = study.problem();
        Problem problem = new Problem(
                cheap.name(),
                cheap.design(),
                cheap.initialDesign(),
                cheap.mapping(),
                new ModelSignature(cheap.model().inputs(), cheap.model().outputs(), true),
                cheap.objectives(),
                cheap.constraints());
        return new Study(
                problem,
                study.model(),
                study.modelSettings(),
                study.estimates(),
                study.algorithm(),
                study.options(),
                study.budget(),
                study.verifyBudget(),
                study.seed(),
                study.text(),
                study.directory(),
                study.files(),
                study.warnings(),
                study.findings(),
                study.pictures());
    }
}
