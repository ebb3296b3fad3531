package org.ballast.distribution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;

/** Packs an {@link OutsideAlgorithm} into a third party's jar, with whatever faults a test wants. */
final class OutsideBundle {
    private final Manifest manifest = new Manifest();
    private Class<?> component = OutsideAlgorithm.class;

    OutsideBundle(String name) {
        with("Manifest-Version", "1.0");
        with("Bundle-ManifestVersion", "2");
        with("Bundle-SymbolicName", "com.example." + name);
        with("Bundle-Version", "1.0.0");
        with("Import-Package", "org.ballast.api.plugin,org.ballast.api.problem,org.ballast.api.search");
        with("Service-Component", "component.xml");
    }

    OutsideBundle with(String header, String value) {
        manifest.getMainAttributes().putValue(header, value);
        return this;
    }

    OutsideBundle without(String header) {
        manifest.getMainAttributes().remove(new Attributes.Name(header));
        return this;
    }

    OutsideBundle of(Class<?> implementation) {
        component = implementation;
        return this;
    }

    void writeTo(Path jar) throws IOException {
        String description = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="outside">
                  <implementation class="%s"/>
                  <property name="service.ranking" type="Integer" value="10"/>
                  <service><provide interface="org.ballast.api.search.Algorithm"/></service>
                </scr:component>
                """.formatted(component.getName());
        Path partial = Path.of(jar + ".partial");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(partial), manifest)) {
            out.putNextEntry(new ZipEntry("component.xml"));
            out.write(description.getBytes(StandardCharsets.UTF_8));
            for (Class<?> packed : OutsideAlgorithm.class.getNestMembers()) {
                String entry = packed.getName().replace('.', '/') + ".class";
                out.putNextEntry(new ZipEntry(entry));
                try (InputStream compiled = packed.getResourceAsStream("/" + entry)) {
                    compiled.transferTo(out);
                }
            }
        }
        Files.move(partial, jar, StandardCopyOption.REPLACE_EXISTING);
    }
}
