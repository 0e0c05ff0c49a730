package org.gridwright.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Makes the workbench's manual of the README and the docs: web pages that load nothing else. */
public final class WriteManual {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <title>Gridwright manual</title>
      <style>
      body { max-width: 56em; margin: 0 auto; padding: 0 1.5em 3em; font: 15px/1.5 sans-serif; color: #1f2933; background: #fff }
      nav { padding: .8em 0; border-bottom: 1px solid #c5ced8 }
      nav a { margin-right: 1.5em }
      a { color: #0072b2 }
      img { max-width: 100%%; border: 1px solid #c5ced8 }
      pre { padding: .8em; overflow-x: auto }
      pre, code { background: #f4f6f8 }
      table { border-collapse: collapse }
      th, td { padding: .3em .7em; border-bottom: 1px solid #e3e8ed; vertical-align: top }
      th:not([align]) { text-align: left }
      </style>
      <nav><a href="index.html">Contents</a><a href="tutorial.html">Tutorial</a><a href="workbench.html">The workbench</a></nav>
      %s</html>
      """;

  private final Path out;

  /** The name of each page, by its source. */
  private final Map<Path, String> pages = new LinkedHashMap<>();

  private final Set<String> files = new TreeSet<>();

  private WriteManual(Path out) {
    this.out = out;
  }

  /** Takes the project's root and the folder to write. */
  public static void main(String[] arguments) throws IOException {
    new WriteManual(Path.of(arguments[1])).write(Path.of(arguments[0]).toRealPath());
  }

  private void write(Path root) throws IOException {
    pages.put(root.resolve("README.md"), "index.html");
    pages.put(root.resolve("NOTICE.md"), "notice.html");
    pages.put(root.resolve("CHANGELOG.md"), "changelog.html");
    try (Stream<Path> docs = Files.list(root.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md"))
          .forEach(
              file -> pages.put(file, file.getFileName().toString().replaceFirst("md$", "html")));
    }
    Files.createDirectories(out.resolve("images"));
    for (Path source : pages.keySet()) {
      writePage(source);
    }
    Files.write(out.resolve("files.txt"), files);
  }

  private void writePage(Path source) throws IOException {
    Node page = Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(source));
    List<Link> links = new ArrayList<>();
    List<Image> images = new ArrayList<>();
    page.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            links.add(link);
            visitChildren(link);
          }

          @Override
          public void visit(Image image) {
            images.add(image);
          }
        });
    links.forEach(link -> redirect(link, source));
    for (Image image : images) {
      Path file = source.resolveSibling(image.getDestination());
      image.setDestination("images/" + file.getFileName());
      if (files.add(image.getDestination())) {
        Files.copy(file, out.resolve(image.getDestination()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    String body =
        HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build().render(page);
    Files.writeString(out.resolve(pages.get(source)), PAGE.formatted(body));
    files.add(pages.get(source));
  }

  /** A link to a file that is not in the manual, such as source code, leaves only its words. */
  private void redirect(Link link, Path source) {
    String target = link.getDestination();
    if (target.startsWith("#") || target.contains(":")) {
      return;
    }
    String file = target.split("#")[0];
    String page = pages.get(source.resolveSibling(file).normalize());
    if (page != null) {
      link.setDestination(page + target.substring(file.length()));
      return;
    }
    while (link.getFirstChild() != null) {
      link.insertBefore(link.getFirstChild());
    }
    link.unlink();
  }
}
