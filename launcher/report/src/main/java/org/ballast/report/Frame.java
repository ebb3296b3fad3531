package org.ballast.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** What every report has around its content. Its policy lets the browser run the two scripts alone, and fetch nothing. */
final class Frame {
    private static final String CHART_LIBRARY = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final int LONGEST_TITLE = 200;
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
            style-src 'unsafe-inline'; script-src '%s' '%s'">
            <link rel="icon" href="data:,">
            <title>%s</title>
            <style>%s</style>
            </head>
            <body>
            %s
            <script>%s</script>
            <script>%s</script>
            </body>
            </html>
            """;

    private Frame() {}

    static String around(String content, String title) throws IOException {
        String library = resource(CHART_LIBRARY);
        String charts = resource("charts.js");
        Html escapedTitle = new Html().text(title.substring(0, Math.min(title.length(), LONGEST_TITLE)));
        return PAGE.formatted(
                hash(library), hash(charts), escapedTitle, resource("report.css"), content, library, charts);
    }

    /** A browser hashes a script after it has turned every line end into a line feed. */
    private static String resource(String name) throws IOException {
        try (InputStream stream = Frame.class.getResourceAsStream(name)) {
            if (stream == null) {
                throw new IOException("the report bundle lacks " + name);
            }
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    private static String hash(String script) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }
}
