package org.ballast.distribution.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Version;

/** Compares the API with the record of a release. It errs on the strict side: a member moved to a supertype is a break. */
final class Compatibility {
    private Compatibility() {}

    static List<String> complaints(List<Fact> released, List<Fact> present) {
        List<String> complaints = new ArrayList<>();
        for (Fact fact : released) {
            if (!fact.isObligation() && !fact.isVersion() && !present.contains(fact)) {
                complaints.add("gone or changed: " + fact);
            }
        }
        Set<String> releasedOwners = released.stream().map(Fact::owner).collect(Collectors.toSet());
        for (Fact fact : present) {
            if (fact.isVersion() || released.contains(fact)) {
                continue;
            }
            if (fact.isObligation() && releasedOwners.contains(fact.owner())) {
                complaints.add("new demand on programs: " + fact);
            } else if (!isNextMinor(version(released, fact.packageName()), version(present, fact.packageName()))) {
                complaints.add("added without raising the package's minor version: " + fact);
            }
        }
        for (Fact fact : released) {
            if (fact.isVersion() && !isInRange(version(released, fact.owner()), version(present, fact.owner()))) {
                complaints.add("no longer offered to bundles built against it: " + fact);
            }
        }
        return complaints;
    }

    private static boolean isNextMinor(Version released, Version present) {
        return released.equals(Version.emptyVersion) || present.getMinor() > released.getMinor();
    }

    private static boolean isInRange(Version released, Version present) {
        return present.getMajor() == released.getMajor() && present.compareTo(released) >= 0;
    }

    private static Version version(List<Fact> facts, String packageName) {
        return facts.stream()
                .filter(fact -> fact.isVersion() && fact.owner().equals(packageName))
                .map(fact -> Version.parseVersion(fact.statement().substring(Fact.VERSION.length())))
                .findFirst()
                .orElse(Version.emptyVersion);
    }
}
