package sebp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sebp.data.Fit;
import sebp.notebook.Tables;

/** A program that depends on the library through Maven gets no logger from it. */
public final class MavenUserTest {
  /** Makes one table in a new JVM. */
  public static void main(String[] arguments) {
    if (arguments[0].equals("sweep")) {
      Tables.sweep("x", new double[] {1});
    } else {
      Fit.compare(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
    }
    System.out.print("done");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sweep", "fit"})
  void aTablePrintsNoWarning(String way) throws IOException {
    String path =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("slf4j-nop"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder program =
        new ProcessBuilder(java, "-cp", path, getClass().getName(), way).redirectErrorStream(true);
    program.environment().remove("JAVA_TOOL_OPTIONS");
    assertEquals(
        "done",
        new String(program.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }
}
