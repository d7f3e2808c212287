package org.ggto.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ggto.RealData;
import org.ggto.Solver;
import org.ggto.gnss.Internal;
import org.junit.jupiter.api.Test;

/** What the library and the command promise: whatever is public and not marked as internal. */
class PromisedApiTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrls(Stream.of(Solver.class, Ggto.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toList());

    @Test
    void noPromisedSignatureExposesAnInternalType() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : PRODUCT.stream().filter(PromisedApiTest::promised).toList()) {
            Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                    .map(JavaType::getAllInvolvedRawTypes)
                    .forEach(parents -> leaks.addAll(leaks(type.getName(), parents)));
            for (JavaMember member : type.getMembers()) {
                boolean visible = member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED);
                if (visible && !member.isAnnotatedWith(Internal.class)) {
                    leaks.addAll(leaks(member.getFullName(), member.getAllInvolvedRawTypes()));
                }
            }
        }
        assertThat(leaks).isEmpty();
    }

    @Test
    void theManualListsExactlyThePromisedTypes() throws IOException {
        List<String> listed = new ArrayList<>();
        for (String line : Files.readAllLines(RealData.inProject("docs/library.md"))) {
            if (line.startsWith("| `org.ggto")) {
                List<String> names = Pattern.compile("`([\\w.]+)`")
                        .matcher(line)
                        .results()
                        .map(name -> name.group(1))
                        .toList();
                names.stream().skip(1).forEach(name -> listed.add(names.get(0) + "." + name));
            }
        }
        assertThat(PRODUCT.stream()
                        .filter(type -> type.isTopLevelClass() && promised(type))
                        .map(JavaClass::getName))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    @Test
    void theCommandsPackagesFormNoCycle() {
        slices().matching("org.ggto.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static List<String> leaks(String signature, Set<JavaClass> types) {
        return types.stream()
                .filter(type -> !type.isPrimitive() && !type.getPackageName().startsWith("java.") && !promised(type))
                .filter(type -> !(signature.startsWith("org.ggto.orekit.") && isOrekits(type)))
                .map(type -> signature + " exposes " + type.getName())
                .toList();
    }

    private static boolean isOrekits(JavaClass type) {
        return type.getPackageName().startsWith("org.orekit.");
    }

    /** Other libraries' types are not promised either, so that they can be replaced. */
    private static boolean promised(JavaClass type) {
        return type.getPackageName().startsWith("org.ggto")
                && type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackage().isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(PromisedApiTest::promised).orElse(true);
    }
}
