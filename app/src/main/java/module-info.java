import org.jspecify.annotations.NullMarked;

/** The equation language and the command line. */
@NullMarked
module io.fredholm.app {
    requires com.google.common;
    requires com.google.guice;
    requires info.picocli;
    requires io.fredholm.core;
    requires java.desktop;
    requires jakarta.inject;
    requires org.apache.commons.numbers.gamma;
    requires org.tomlj;

    opens io.fredholm.app.command to
            com.google.guice;
}
