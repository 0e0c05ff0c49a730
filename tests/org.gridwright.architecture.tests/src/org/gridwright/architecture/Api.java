package org.gridwright.architecture;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other people's programs may rely on, as a few lines for each type. It is kept as text, since
 * the usual tools compare with a released jar, and so need a repository that holds one.
 */
record Api(Map<String, Set<String>> types) {
  /** Starts a line that others must provide rather than may use. */
  private static final String DUTY = "implement ";

  private static final String GENERATED = "org.gridwright.model.study.";

  /** Describes the packages that are exported to everyone. */
  static Api exported() throws IOException, ReflectiveOperationException {
    Api api = new Api(new TreeMap<>());
    for (Map.Entry<String, Path> home : packages().entrySet()) {
      try (Stream<Path> files = Files.list(home.getValue())) {
        for (Path file : files.filter(f -> f.toString().matches(".*\\b[A-Z]\\w*.java")).toList()) {
          String name = home.getKey() + "." + file.getFileName().toString().replace(".java", "");
          String words = Files.readString(file).replaceAll("[\\s*]+", " ");
          boolean onlyOurs = name.startsWith(GENERATED) || words.contains("do not implement it");
          api.add(Class.forName(name, false, Api.class.getClassLoader()), !onlyOurs);
        }
      }
    }
    return api;
  }

  /** Returns those packages with the folders of their sources. */
  static Map<String, Path> packages() throws IOException {
    Map<String, Path> packages = new TreeMap<>();
    for (String bundle : Use.bundles()) {
      for (String export : Use.exports(bundle)) {
        if (!export.contains(";x-")) {
          String name = export.split(";")[0];
          String sources = (name + ".").startsWith(GENERATED) ? "/src-gen/" : "/src/";
          packages.put(name, Use.BUNDLES.resolve(bundle + sources + name.replace('.', '/')));
        }
      }
    }
    return packages;
  }

  static Api parse(String text) {
    Api api = new Api(new TreeMap<>());
    Set<String> lines = null;
    for (String line : text.lines().filter(line -> !line.startsWith("#")).toList()) {
      if (line.startsWith(" ")) {
        Objects.requireNonNull(lines).add(line.strip());
      } else {
        lines = api.types.computeIfAbsent(line, name -> new TreeSet<>());
      }
    }
    return api;
  }

  String text() {
    StringBuilder text = new StringBuilder();
    types.forEach(
        (name, lines) -> {
          text.append(name).append('\n');
          lines.forEach(line -> text.append("  ").append(line).append('\n'));
        });
    return text.toString();
  }

  /** Returns what would break a program that was written against an earlier API. */
  List<String> breaksSince(Api earlier) {
    List<String> breaks = new ArrayList<>();
    earlier.types.forEach(
        (name, before) -> {
          Set<String> now = types.getOrDefault(name, Set.of());
          before.stream()
              .filter(line -> !line.startsWith(DUTY) && !now.contains(line))
              .forEach(line -> breaks.add(name + " has lost: " + line));
          now.stream()
              .filter(line -> line.startsWith(DUTY) && !before.contains(line))
              .forEach(line -> breaks.add(name + " now makes others " + line));
        });
    return breaks;
  }

  void add(Class<?> type, boolean othersImplement) throws IllegalAccessException {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    Set<String> lines = types.computeIfAbsent(type.getName(), name -> new TreeSet<>());
    int modifiers = type.getModifiers();
    lines.add(type.isInterface() ? "interface" : "class");
    if (!Modifier.isFinal(modifiers) && !type.isSealed()) {
      lines.add("can be extended");
    }
    if (!Modifier.isAbstract(modifiers)) {
      lines.add("concrete");
    }
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add("is a " + name(parent)));
    for (Field field : type.getDeclaredFields()) {
      if (isVisible(field)) {
        lines.add(
            prefix(field) + field.getName() + ": " + name(field.getGenericType()) + value(field));
      }
    }
    Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Stream::of)
        .filter(Api::isVisible)
        .forEach(member -> lines.add(prefix(member) + signature(member)));
    if (othersImplement) {
      Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
          .filter(method -> Modifier.isAbstract(method.getModifiers()))
          .forEach(method -> lines.add(DUTY + signature(method)));
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      add(nested, othersImplement);
    }
  }

  /** Compilers copy constants. Generated code is told to ask for EMF's numbers at run time. */
  private static String value(Field field) throws IllegalAccessException {
    int constant = Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL;
    boolean isCopied =
        field.getType() == String.class
            || field.getType().isPrimitive()
                && !field.getDeclaringClass().getName().startsWith(GENERATED);
    return field.getModifiers() == constant && isCopied ? " = " + field.get(null) : "";
  }

  private static String signature(Executable member) {
    String parameters = "(" + names(member.getGenericParameterTypes()) + ")";
    String thrown = names(member.getGenericExceptionTypes());
    return (member instanceof Constructor<?>
            ? "new" + parameters
            : member.getName() + parameters + ": " + name(((Method) member).getGenericReturnType()))
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String prefix(Member member) {
    int shown = Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL;
    return (Modifier.toString(member.getModifiers() & shown) + " ").stripLeading();
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Api::name).collect(Collectors.joining(", "));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
