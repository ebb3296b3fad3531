package org.example.plugin;

import org.ballast.api.plugin.Descriptor;
import org.ballast.api.problem.InstalledStudy;
import org.osgi.service.component.annotations.Component;

/** Offers the study in the resource {@code my-plugin.yaml} of this package by name. */
@Component(service = InstalledStudy.class)
public final class TieRod implements InstalledStudy {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("my-plugin", "The thinnest rod that carries an uncertain load.");
    }
}
