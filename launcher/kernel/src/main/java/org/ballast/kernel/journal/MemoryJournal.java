package org.ballast.kernel.journal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A journal that lasts no longer than the process. */
public final class MemoryJournal implements Journal {
    private final List<JournaledCall> calls;
    private int inherited;

    public MemoryJournal(List<JournaledCall> reused) {
        this.calls = new ArrayList<>(reused);
        this.inherited = reused.size();
    }

    @Override
    public Past past() {
        return new Past(
                List.copyOf(calls.subList(0, inherited)),
                List.copyOf(calls.subList(inherited, calls.size())),
                List.of(),
                List.of(),
                List.of());
    }

    @Override
    public void record(List<JournaledCall> finished) {
        calls.addAll(finished);
    }

    @Override
    public void startOver() {
        inherited = calls.size();
    }

    @Override
    public Optional<Path> workFolder() {
        return Optional.empty();
    }
}
