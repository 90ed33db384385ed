import org.jspecify.annotations.NullMarked;

/** Piecewise-polynomial collocation on graded, adaptive panels. */
@NullMarked
module io.fredholm.methods.panel {
    requires io.fredholm.core;

    provides io.fredholm.core.spi.ProjectionMethod with
            io.fredholm.methods.panel.PanelMethod;
}
