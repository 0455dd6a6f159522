package sebp;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a user's program can rely on, as lines of text. A later release may only add lines. */
public final class PublicApi {
  private PublicApi() {}

  /** Prints the lines for the library on the class path, to be stored at a release. */
  public static void main(String[] arguments) {
    lines().forEach(System.out::println);
  }

  static SortedSet<String> lines() {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("sebp").stream()
            .map(JavaClass::reflect)
            .filter(type -> isVisible(type) && !type.getPackageName().contains(".internal"))
            .flatMap(PublicApi::of)
            .collect(Collectors.toCollection(TreeSet::new));
  }

  static Stream<String> of(Class<?> type) {
    Stream<String> facts =
        Stream.of(
                Stream.of(kind(type)),
                supertypes(type).map(parent -> "is a " + parent.getName()),
                Arrays.stream(type.getFields()).filter(PublicApi::isOurs).map(PublicApi::field),
                Arrays.stream(type.getConstructors()).map(made -> "new" + parameters(made)),
                Arrays.stream(type.getMethods()).filter(PublicApi::isOurs).map(PublicApi::method),
                duties(type))
            .flatMap(lines -> lines);
    return facts.map(fact -> type.getName() + ": " + fact.replace("java.lang.", ""));
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isOurs(Member member) {
    return !member.isSynthetic() && member.getDeclaringClass().getName().startsWith("sebp.");
  }

  private static String kind(Class<?> type) {
    return type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(
            Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
        .filter(parent -> isVisible(parent) && parent != Object.class)
        .filter(parent -> !parent.getName().startsWith("java.lang.constant."));
  }

  /** One line for all that a user's subclass or lambda must implement, so that none is added. */
  private static Stream<String> duties(Class<?> type) {
    boolean open =
        type.isInterface()
            || Stream.<Constructor<?>>of(type.getDeclaredConstructors())
                .anyMatch(c -> (c.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0);
    if (!open || type.isSealed() || Modifier.isFinal(type.getModifiers())) {
      return Stream.of();
    }
    List<String> required =
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(PublicApi::method)
            .distinct()
            .sorted()
            .toList();
    return Stream.of("is implemented by " + required);
  }

  private static String field(Field field) {
    return prefix(field) + field.getGenericType().getTypeName() + " " + field.getName();
  }

  private static String method(Method method) {
    return prefix(method)
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String prefix(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String parameters(Executable code) {
    return Arrays.stream(code.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", code.isVarArgs() ? "...)" : ")"))
        + (code.getExceptionTypes().length == 0
            ? ""
            : " throws " + Arrays.toString(code.getExceptionTypes()));
  }
}
