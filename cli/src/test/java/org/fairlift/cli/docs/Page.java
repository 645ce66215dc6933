package org.fairlift.cli.docs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A Markdown file, cut at its headings into sections that are known by their anchors. */
record Page(Map<String, Section> sections) {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  /** The blocks from one heading, which is the first of them, up to the next of any level. */
  record Section(List<Node> blocks) {
    /** What the heading has in backticks. */
    Stream<String> codeInHeading() {
      return code(blocks.get(0));
    }

    /** What the rows of its tables have in backticks in their first cell. */
    Stream<String> codeInFirstColumn() {
      return rows().flatMap(row -> code(row.getFirstChild()));
    }

    /** The text of each cell of each row, without the tables' headings. */
    Stream<List<String>> cells() {
      return rows().map(row -> children(row).map(Page::text).toList());
    }

    /** The destinations of links and images. */
    Stream<String> links() {
      return Stream.concat(
          all(Link.class).map(Link::getDestination), all(Image.class).map(Image::getDestination));
    }

    private Stream<TableRow> rows() {
      return all(TableBody.class).flatMap(body -> within(body, TableRow.class));
    }

    private <T> Stream<T> all(Class<T> type) {
      return blocks.stream().flatMap(block -> within(block, type));
    }
  }

  static Page read(Path file) {
    IdGenerator anchors = IdGenerator.builder().build();
    Map<String, Section> sections = new LinkedHashMap<>();
    String anchor = "";
    for (Node block : children(PARSER.parse(Repository.read(file))).toList()) {
      if (block instanceof Heading) {
        anchor = anchors.generateId(text(block));
      }
      sections.computeIfAbsent(anchor, first -> new Section(new ArrayList<>())).blocks().add(block);
    }
    return new Page(sections);
  }

  Section section(String anchor) {
    return Objects.requireNonNull(sections.get(anchor), "There is no heading for #" + anchor);
  }

  Stream<String> links() {
    return sections.values().stream().flatMap(Section::links);
  }

  private static Stream<String> code(Node node) {
    return within(node, Code.class).map(Code::getLiteral);
  }

  private static String text(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    return node instanceof Code code
        ? code.getLiteral()
        : children(node).map(Page::text).collect(Collectors.joining());
  }

  private static <T> Stream<T> within(Node node, Class<T> type) {
    return type.isInstance(node)
        ? Stream.of(type.cast(node))
        : children(node).flatMap(child -> within(child, type));
  }

  private static Stream<Node> children(Node node) {
    return Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
  }
}
