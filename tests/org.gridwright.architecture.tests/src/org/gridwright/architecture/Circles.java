package org.gridwright.architecture;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds packages that import each other, directly or through others. */
final class Circles {
  /**
   * Released classes that are the front of work which needs their own package's types, and so
   * cannot be moved out of the circle.
   */
  private static final String[] FRONTS = {
    ".model.Validator",
    ".model.StudyFiles",
    ".model.Extensions",
    ".planning.plan.Audit",
    ".planning.plan.PlanFolder"
  };

  private Circles() {}

  /** Returns the packages that lie on a circle. */
  static List<String> in(List<Use> uses) {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (Use use : uses) {
      String from = packageOf(use.user());
      String to = packageOf(use.used());
      if (from != null && to != null && !from.equals(to) && !isForced(use)) {
        imports.computeIfAbsent(from, key -> new HashSet<>()).add(to);
      }
    }
    return imports.keySet().stream().filter(start -> leadsBack(start, imports)).toList();
  }

  private static boolean isForced(Use use) {
    return use.isBy(FRONTS) && use.used().contains(".internal.")
        // The planner's own package holds both the way in and the types that a solve speaks in.
        || use.isBy(".planning.internal", ".planning.problem")
            && use.isOf(
                ".planning.PlanningException",
                ".planning.SolveOptions",
                ".planning.SolveListener",
                ".planning.Progress")
        // A problem holds plug-ins' loads and rules, and those are shown the problem.
        || use.isBy(".planning.problem") && use.isOf(".planning.extension");
  }

  /** Returns the package of one of our classes, or null for anything else. */
  private static String packageOf(String name) {
    String home = name.replaceFirst("\\.[A-Z].*", "");
    return name.startsWith("org.gridwright.") && !home.equals(name) ? home : null;
  }

  private static boolean leadsBack(String start, Map<String, Set<String>> imports) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(imports.get(start));
    while (!open.isEmpty() && !seen.contains(start)) {
      String next = open.pop();
      if (seen.add(next)) {
        open.addAll(imports.getOrDefault(next, Set.of()));
      }
    }
    return seen.contains(start);
  }
}
