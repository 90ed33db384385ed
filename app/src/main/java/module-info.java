import org.jspecify.annotations.NullMarked;

/** The equation language and the command line. */
@NullMarked
module io.fredholm.app {
    requires io.fredholm.core;
    requires org.apache.commons.numbers.gamma;
}
