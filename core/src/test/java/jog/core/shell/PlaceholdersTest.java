package jog.core.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import jog.core.shell.Placeholders.Placeholder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceholdersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '´',
      textBlock =
          """
          a {{name}} {{ name2 }} {{args}}→ a <name> <name2> <args>
          a {{.Names}} {{}} }} {{{name}}}→ a {{.Names}} {{}} }} {<name>}
          name {{name}}→ name <name>
          name2 name→ <name2> <name>
          hostname name_ --name --a-name name→ hostname name_ --name --a-name <name>
          -name $name ${name} a-name→ -name $name ${name} a-<name>
          a.-name→ a.-<name>
          hostname name2→ host<name> <name2>
          {{other name}} name→ {{other name}} <name>
          name⏎{{name}}→ name⏎<name>
          hostname⏎name→ hostname⏎<name>
          """)
  void findsPlaceholdersWithAndWithoutBraces(String command, String expected) {
    List<String> lines = List.of(command.split("⏎"));
    List<String> names = List.of("name", "name2");
    List<List<Placeholder>> found = Placeholders.findInCommand(lines, names, names);
    assertThat(found).hasSameSizeAs(lines);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(Placeholders.replace(lines.get(i), found.get(i), each -> "<" + each.name() + ">"))
          .isEqualTo(expected.split("⏎", -1)[i]);
    }
  }

  @Test
  void findsABareNameOnlyIfAllowed() {
    assertThat(
            Placeholders.findInCommand(List.of("a b {{c}}"), List.of("a", "b", "c"), List.of("b")))
        .containsExactly(
            List.of(new Placeholder("b", 2, 3, true), new Placeholder("c", 4, 9, false)));
  }

  @Test
  void listsBracedNamesOnceEach() {
    assertThat(Placeholders.bracedNames("{{b}} {{ a }} {{b}} c")).containsExactly("b", "a");
  }
}
