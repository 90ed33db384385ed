import org.jspecify.annotations.NullMarked;

/** The equation language and the command line. */
@NullMarked
module io.fredholm.app {
    requires io.fredholm.core;
    requires java.desktop;
    requires org.apache.commons.numbers.gamma;
}
