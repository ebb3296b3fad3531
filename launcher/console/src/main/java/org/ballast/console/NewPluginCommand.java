package org.ballast.console;

import java.nio.file.Path;
import org.ballast.api.Entry;
import org.ballast.kernel.Catalogue;
import org.ballast.kernel.PluginKind;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plugin",
        description = "Write the Maven project of a plugin to start from.",
        abbreviateSynopsis = true,
        footer = {"", "Example:", "  ballast new plugin my-method --kind algorithm"})
final class NewPluginCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder. The plugin takes its name.")
    Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "algorithm (the default), surrogate, sampler, model or problem.")
    String kind = PluginKind.ALGORITHM.label();

    private final Catalogue catalogue;
    private final Terminal terminal;

    NewPluginCommand(Catalogue catalogue, Terminal terminal) {
        this.catalogue = catalogue;
        this.terminal = terminal;
    }

    @Override
    public void run() {
        PluginProject project = PluginProject.plan(folder, Entry.ofText("kind", "--kind", kind), catalogue);
        project.write(Path.of(System.getProperty("ballast.home", "."), "sdk"));
        terminal.out()
                .println("Wrote the " + project.kind().label() + " " + project.name() + " in " + folder
                        + ". Next, in that folder:");
        terminal.out().println("  mvn package");
        terminal.out().println("  " + project.trial());
    }
}
