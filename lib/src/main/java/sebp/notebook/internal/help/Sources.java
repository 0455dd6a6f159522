package sebp.notebook.internal.help;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The public API and its Javadoc, read by the JDK's own parser, and the examples beside them. */
record Sources(List<Entry> entries, List<String> examples, List<String> fromPython) {
  private static final String FOLDER = "META-INF/sebp-help";

  static Sources read() {
    try {
      Path code =
          Path.of(Sources.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(code)) {
        return read(code.resolve(FOLDER));
      }
      try (FileSystem jar = FileSystems.newFileSystem(code)) {
        return read(jar.getPath(FOLDER));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("The jar has no documentation: " + e, e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Sources read(Path folder) throws IOException {
    JavaCompiler compiler =
        Objects.requireNonNull(ToolProvider.getSystemJavaCompiler(), "help needs a JDK");
    List<Entry> entries = new ArrayList<>();
    try (Stream<Path> all = Files.walk(folder);
        StandardJavaFileManager files =
            compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      List<Path> sources = all.filter(file -> file.toString().endsWith(".java")).sorted().toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree type : unit.getTypeDecls()) {
          collect(Trees.instance(task), new TreePath(new TreePath(unit), type), entries);
        }
      }
    }
    return new Sources(
        List.copyOf(entries),
        Files.readAllLines(folder.resolve("examples.jsh")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("//"))
            .toList(),
        Files.readAllLines(folder.resolve("from-python.md")));
  }

  private static void collect(Trees trees, TreePath path, List<Entry> entries) {
    ClassTree parent = path.getParentPath().getLeaf() instanceof ClassTree outer ? outer : null;
    String owner = parent == null ? "" : parent.getSimpleName().toString();
    String text = plain(Objects.toString(trees.getDocComment(path), ""));
    if (text.contains("@hidden")) {
      return;
    }
    if (path.getLeaf() instanceof ClassTree type
        && isPublic(type.getModifiers().getFlags(), parent)) {
      String name = type.getSimpleName().toString();
      entries.add(new Entry("", name, name, text, true));
      type.getMembers().forEach(member -> collect(trees, new TreePath(path, member), entries));
    } else if (path.getLeaf() instanceof MethodTree method
        && method.getReturnType() != null
        && isPublic(method.getModifiers().getFlags(), parent)
        && !List.of("equals", "hashCode", "toString").contains(method.getName().toString())) {
      String signature =
          method.getParameters().stream()
              .map(Object::toString)
              .collect(
                  Collectors.joining(
                      ", ",
                      method.getReturnType() + " " + owner + "." + method.getName() + "(",
                      ")"));
      boolean isStatic = method.getModifiers().getFlags().contains(Modifier.STATIC);
      entries.add(new Entry(owner, method.getName().toString(), signature, text, isStatic));
    } else if (path.getLeaf() instanceof VariableTree field && parent != null) {
      Set<Modifier> flags = field.getModifiers().getFlags();
      boolean isComponent =
          parent.getKind() == Tree.Kind.RECORD && !flags.contains(Modifier.STATIC);
      if (isComponent || isPublic(flags, parent)) {
        String signature =
            field.getType() + " " + owner + "." + field.getName() + (isComponent ? "()" : "");
        entries.add(new Entry(owner, field.getName().toString(), signature, text, !isComponent));
      }
    }
  }

  private static boolean isPublic(Set<Modifier> flags, ClassTree parent) {
    boolean inInterface = parent != null && parent.getKind() == Tree.Kind.INTERFACE;
    return flags.contains(Modifier.PUBLIC) || (inInterface && !flags.contains(Modifier.PRIVATE));
  }

  /** Javadoc without its markup: a line for each paragraph and each tag. */
  private static String plain(String javadoc) {
    return javadoc
        .replaceAll("\\s+", " ")
        .replaceAll(" ?<(p|li|pre)> ?", "\n")
        .replaceAll("</?(ul|ol|li|pre|em|i|b)>", "")
        .replaceAll("\\{@(?:code|link|literal) #?((?:[^{}]|\\{[^{}]*})*)}", "$1")
        .replaceAll(" ?@param (\\S+)", "\n$1:")
        .replaceAll(" ?@(return|throws)", "\n$1")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&")
        .strip();
  }
}
