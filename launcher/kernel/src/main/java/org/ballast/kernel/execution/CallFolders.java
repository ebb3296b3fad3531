package org.ballast.kernel.execution;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.api.execution.Launch;
import org.ballast.api.execution.ProgramModel;
import org.ballast.kernel.execution.CallFolder.Label;
import org.ballast.kernel.execution.CallRunner.Call;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The folders of a job's calls, named by call number: {@code 000017}, and {@code 000017.2} for a further run. A name in
 * use is never given again, so a straggler from an earlier run cannot write into a new one.
 */
final class CallFolders {
    private static final Logger LOG = LoggerFactory.getLogger(CallFolders.class);
    private static final Pattern NAME = Pattern.compile("(\\d{6,18})(?:\\.(\\d{1,9}))?");

    /** Less room than this, and a solver's failure is put down to the disk. */
    private static final int PROBE_BYTES = 1 << 18;

    private final Path root;
    private final ProgramModel model;
    private final Map<Long, Integer> runsByNumber = new HashMap<>();

    /** What earlier processes left, the most promising first. */
    private final List<Earlier> earlier = new ArrayList<>();

    private long highestNumber;

    private record Earlier(CallFolder folder, Label label) {}

    /** A folder that an earlier process prepared for exactly these calls. */
    record Found(CallFolder folder, Attempt attempt) {}

    CallFolders(Path root, ProgramModel model) throws IOException {
        this.root = root;
        this.model = model;
        for (CallFolder folder : list(root)) {
            Matcher name = nameOf(folder.path());
            if (name.matches()) {
                int run = name.group(2) == null ? 1 : Integer.parseInt(name.group(2));
                runsByNumber.merge(Long.valueOf(name.group(1)), run, Math::max);
                folder.label().ifPresentOrElse(label -> earlier.add(new Earlier(folder, label)), () -> sweep(folder));
            }
        }
        earlier.sort(Comparator.comparing((Earlier left) -> -left.label().failures())
                .thenComparing(left -> left.label().numbers().size()));
    }

    /** Says how many folders there are under a root, which users know by this description. */
    static Optional<String> kept(Path root, String description) {
        List<CallFolder> kept;
        try {
            kept = list(root);
        } catch (IOException noFolder) {
            return Optional.empty();
        }
        if (kept.isEmpty()) {
            return Optional.empty();
        }
        String count = kept.size() == 1 ? "1 call's folder is" : kept.size() + " calls' folders are";
        boolean anyFailed = kept.stream().anyMatch(CallFolder::hasFailure);
        String contents = anyFailed ? "; that of a failed call holds " + Launch.LOG + " and " + CallFolder.FAILURE : "";
        return Optional.of(count + " kept under " + description + contents);
    }

    Path root() {
        return root;
    }

    private static List<CallFolder> list(Path root) throws IOException {
        try (Stream<Path> paths = Files.list(root)) {
            return paths.filter(path -> nameOf(path).matches())
                    .sorted()
                    .map(CallFolder::new)
                    .toList();
        }
    }

    /** Makes a fresh folder, and has the model fill it. */
    Launch prepare(Attempt attempt) throws IOException {
        int run = runsByNumber.merge(attempt.firstNumber(), 1, Integer::sum);
        String name = String.format(Locale.ROOT, "%06d", attempt.firstNumber()) + (run == 1 ? "" : "." + run);
        CallFolder folder = new CallFolder(Files.createDirectory(root.resolve(name)));
        Launch launch = model.prepare(folder.path(), attempt.firstNumber(), attempt.points());
        folder.write(new Label(fingerprint(attempt.calls()), attempt.failures(), attempt.numbers()));
        return launch;
    }

    /**
     * Finds the earlier folders of these calls, at most one a call. It removes those made for other inputs, and those of
     * failed calls, which are asked for only to be tried anew.
     */
    List<Found> claim(List<Call> calls) {
        Map<Long, Call> unclaimed = new HashMap<>();
        calls.forEach(call -> unclaimed.put(call.number(), call));
        Set<Long> pending = Set.copyOf(unclaimed.keySet());
        highestNumber = Math.max(highestNumber, Collections.max(pending));
        Predicate<Earlier> concerned = left -> pending.containsAll(left.label().numbers());
        List<Found> found = new ArrayList<>();
        for (Earlier left : earlier.stream().filter(concerned).toList()) {
            Label label = left.label();
            List<Call> own = label.numbers().stream()
                    .map(unclaimed::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!left.folder().hasFailure() && fingerprint(own).equals(label.fingerprint())) {
                label.numbers().forEach(unclaimed::remove);
                found.add(new Found(left.folder(), new Attempt(own, label.failures(), 0)));
            } else {
                left.folder().remove();
            }
        }
        earlier.removeIf(concerned);
        found.sort(Comparator.comparing(one -> one.attempt().firstNumber()));
        return found;
    }

    /** Throws if the disk or the user's quota is full. */
    void checkRoom() throws IOException {
        Path probe = root.resolve(".ballast-probe");
        try {
            Files.write(probe, new byte[PROBE_BYTES]);
        } finally {
            Files.deleteIfExists(probe);
        }
    }

    /** Removes the folders of calls that an earlier process journaled, but did not live to remove. */
    void tidy() {
        earlier.stream()
                .filter(left -> Collections.max(left.label().numbers()) < highestNumber)
                .forEach(left -> sweep(left.folder()));
        removeIfEmpty(root);
    }

    static void removeIfEmpty(Path root) {
        try {
            Files.deleteIfExists(root);
        } catch (IOException notEmpty) {
            LOG.debug("{} stays", root, notEmpty);
        }
    }

    private void sweep(CallFolder folder) {
        if (!model.keepsFolders() && !folder.hasFailure()) {
            folder.remove();
        }
    }

    private static Matcher nameOf(Path folder) {
        return NAME.matcher(String.valueOf(folder.getFileName()));
    }

    private String fingerprint(List<Call> calls) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(model.fingerprint().getBytes(StandardCharsets.UTF_8));
            for (Call call : calls) {
                ByteBuffer bits = ByteBuffer.allocate(Long.BYTES + Double.BYTES * call.inputs().length);
                bits.putLong(call.number()).asDoubleBuffer().put(call.inputs());
                digest.update(bits.array());
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java runtime has SHA-256", absent);
        }
    }
}
