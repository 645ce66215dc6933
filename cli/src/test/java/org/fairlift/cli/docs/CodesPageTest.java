package org.fairlift.cli.docs;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairlift.cli.docs.Page.Section;
import org.junit.jupiter.api.Test;

/** Codes are plain strings where notices and alerts are made, so they are read from the sources. */
class CodesPageTest {
  private static final Page PAGE = Page.read(Repository.ROOT.resolve("docs/reference/codes.md"));

  /** What comes before a code: a constructor, a builder, a factory, or a row of alerts. */
  private static final String MAKERS =
      "new (?:Notice|Alert)\\(|\\.setCode\\(|\\bnotice\\(|Map\\.of\\(\\s*\"code\",";

  /** A file's own shorthand for one of those. */
  private static final Pattern SHORTHAND = Pattern.compile("(\\w+)\\(\\s*String code,");

  private static final Pattern LITERAL = Pattern.compile("\"([^\"]+)\"");
  private static final Pattern CONSTANT = Pattern.compile("\\b([A-Z][A-Z_]+)\\b");

  @Test
  void listsEachCodeOfTheSourcesOnceAndNoOther() {
    assertThat(PAGE.sections().values().stream().flatMap(Section::codeInFirstColumn))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(codesOfTheSources());
  }

  @Test
  void saysWhatEachCodeMeansAndWhatToDo() {
    assertThat(PAGE.sections().values().stream().flatMap(Section::cells))
        .allSatisfy(row -> assertThat(row).hasSizeGreaterThanOrEqualTo(3).doesNotContain(""));
  }

  private static Set<String> codesOfTheSources() {
    String main = Path.of("src", "main", "java").toString();
    List<String> sources =
        Repository.filesEndingIn(".java").stream()
            .filter(file -> Repository.ROOT.relativize(file).toString().contains(main))
            .map(Repository::read)
            .toList();
    String all = String.join("\n", sources);
    return sources.stream()
        .flatMap(CodesPageTest::codeArguments)
        .flatMap(
            argument -> Stream.concat(groups(LITERAL, argument), valuesOfConstants(argument, all)))
        .collect(toCollection(TreeSet::new));
  }

  /**
   * Each is cut short at a bracket, since a call such as {@code row.text("code")} names no code.
   */
  private static Stream<String> codeArguments(String source) {
    String makers =
        groups(SHORTHAND, source)
            .map(method -> "|(?<![\\w.])" + method + "\\(")
            .reduce(MAKERS, String::concat);
    return groups(Pattern.compile("(?:" + makers + ")([^,()]*)"), source);
  }

  private static Stream<String> valuesOfConstants(String argument, String sources) {
    return groups(CONSTANT, argument)
        .flatMap(name -> groups(Pattern.compile("String " + name + " =\\s+\"([^\"]+)\""), sources));
  }

  private static Stream<String> groups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(1));
  }
}
