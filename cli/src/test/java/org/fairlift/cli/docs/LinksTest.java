package org.fairlift.cli.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.cli.docs.Repository.ROOT;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LinksTest {
  private static final Pattern MENTION =
      Pattern.compile("\\b(?:docs/[\\w/-]+|CONTRIBUTING)\\.md(?:#[\\w-]+)?");
  private static final Pattern BINARY = Pattern.compile("\\.(?:jar|zip|xlsx|png|binpb|gz)$");

  /** A link or a path as a file gives it, and the folder that it is relative to. */
  private record Reference(Path in, Path base, String destination) {
    Path target() {
      String path = URI.create(destination).getPath();
      return path.isEmpty() ? in : base.resolve(path).normalize();
    }

    boolean resolves() {
      String anchor = URI.create(destination).getFragment();
      return target().startsWith(ROOT)
          && Files.exists(target())
          && (anchor == null || Page.read(target()).sections().containsKey(anchor));
    }

    @Override
    public String toString() {
      return ROOT.relativize(in) + " refers to " + destination;
    }
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() {
    List<Reference> links =
        Repository.filesEndingIn(".md").stream().flatMap(page -> linksOf(page).stream()).toList();

    assertThat(links).isNotEmpty().filteredOn(link -> !link.resolves()).isEmpty();
  }

  @Test
  void everyPageThatAFileMentionsExists() {
    List<Reference> mentions =
        Repository.files().stream()
            .filter(file -> !BINARY.matcher(file.toString()).find())
            // What a release recorded is never edited.
            .filter(file -> !file.startsWith(ROOT.resolve("compatibility/data")))
            .flatMap(
                file ->
                    MENTION
                        .matcher(Repository.read(file))
                        .results()
                        .map(found -> new Reference(file, ROOT, found.group())))
            .toList();

    assertThat(mentions).isNotEmpty().filteredOn(mention -> !mention.resolves()).isEmpty();
  }

  @Test
  void theIndexLeadsToEveryPage() {
    Path index = ROOT.resolve("docs/README.md");
    List<Path> pages =
        Repository.filesEndingIn(".md").stream()
            .filter(page -> page.startsWith(ROOT.resolve("docs")) && !page.equals(index))
            .toList();

    assertThat(linksOf(index)).extracting(Reference::target).containsAll(pages);
  }

  private static List<Reference> linksOf(Path page) {
    return Page.read(page)
        .links()
        .filter(destination -> !URI.create(destination).isAbsolute())
        .map(destination -> new Reference(page, page.resolveSibling(""), destination))
        .toList();
  }
}
