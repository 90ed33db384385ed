package io.fredholm.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Users' text stays text, and progress stays out of the way. */
class TextTest {
    @Property(seed = "3", tries = 200)
    void anyTextSurvivesJson(@ForAll String text) {
        String line = new Json().put(text, text).line();
        assertThat(line).matches("[ -~]+\n");
        assertThat(JsonParser.parseString(line).getAsJsonObject().get(text).getAsString())
                .isEqualTo(text);
    }

    @Test
    void jsonHasNoInfinityAndNoNaN() {
        assertThat(new Json()
                        .put("a", new double[] {1.5, Double.NaN, Double.NEGATIVE_INFINITY})
                        .line())
                .isEqualTo("{\"a\":[1.5,null,null]}\n");
    }

    @Test
    void csvDefusesFormulasButNotNumbers() {
        List<Cell> cells = List.of(
                new Cell.Text("=1+1"),
                new Cell.Text("\t@A1"),
                new Cell.Text("+x\n\"y\""),
                new Cell.Measured(-2, 0),
                new Cell.Measured(Double.NaN, 0));
        assertThat(Cell.csvLine(cells)).isEqualTo("'=1+1,'@A1,\"'+x \"\"y\"\"\",-2,\n");
    }

    @Test
    void messagesCarryNoEscapeSequence() {
        StringWriter err = new StringWriter();
        new Console(new StringWriter(), err, false).warn("a\u001b[2Jb");
        assertThat(err).hasToString("warning: a [2Jb\n");
    }

    @Test
    void progressShowsOnATerminalOnlyAndIsWiped() {
        assertThat(progress(true)).contains("solving: 1 of 3 done").endsWith(" \r");
        assertThat(progress(false)).isEmpty();
    }

    private static String progress(boolean isTerminal) {
        StringWriter err = new StringWriter();
        try (Progress progress = new Progress(new Console(new StringWriter(), err, isTerminal), 3)) {
            progress.advance();
            progress.show();
        }
        return err.toString();
    }
}
