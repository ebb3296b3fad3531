package org.ballast.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.ballast.api.plugin.Descriptor;
import org.ballast.api.report.Document;
import org.ballast.api.report.Reporter;
import org.osgi.service.component.annotations.Component;

/** Writes {@code report.html}. A document that is too large is thinned until it fits, and says where. */
@Component(service = Reporter.class)
public final class HtmlReporter implements Reporter {
    /** With the chart library's megabyte this stays below 5 MB, which mail servers take. */
    private static final int MOST_BYTES_OF_CONTENT = 3_500_000;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("html", "Writes report.html: one file that works offline and prints.");
    }

    @Override
    public String fileName() {
        return "report.html";
    }

    @Override
    public void write(Document document, OutputStream file) throws IOException {
        Allowance allowance = Allowance.FULL;
        String content = Content.of(document, allowance);
        while (content.getBytes(StandardCharsets.UTF_8).length > MOST_BYTES_OF_CONTENT) {
            allowance = allowance.halved();
            content = Content.of(document, allowance);
        }
        file.write(Frame.around(content, document.title()).getBytes(StandardCharsets.UTF_8));
    }
}
