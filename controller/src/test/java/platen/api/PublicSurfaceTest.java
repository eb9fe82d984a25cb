package platen.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PublicSurfaceTest {
  private static final JavaClasses API =
      new ClassFileImporter()
          .importClasses(VirtualPrinter.class, Page.class, Status.class, Key.class, Fault.class);

  @Test
  void signaturesUseOnlyTheJdkAndThePackageItself() {
    assertThat(
            API.stream()
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("java.") || name.equals("platen.api"));
  }

  @Test
  void itHasEveryKeyOfThePanel() {
    assertThat(Arrays.toString(Key.values()))
        .isEqualTo(Arrays.toString(platen.controller.panel.console.Key.values()));
  }

  @Test
  void theDocumentedExampleIsTheOneThatRuns() throws IOException {
    String source = Files.readString(Path.of("src/test/java/platen/api/PaperOutExampleTest.java"));
    assertThat(Files.readString(Path.of("../docs/java-api.md")))
        .contains("```java\n" + source + "```\n");
  }
}
