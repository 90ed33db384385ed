package io.fredholm.app;

import com.google.inject.Binder;
import com.google.inject.Module;
import io.fredholm.app.language.EquationReader;
import io.fredholm.app.output.Console;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Plugins;

/** Gives the commands the plugins that were found, with the reader and the solver that use them. */
record Wiring(Plugins plugins, Console console) implements Module {
    @Override
    public void configure(Binder binder) {
        binder.bind(Console.class).toInstance(console);
        binder.bind(Plugins.class).toInstance(plugins);
        binder.bind(EquationReader.class).toProvider(() -> new EquationReader(plugins));
        binder.bind(Solver.class).toProvider(() -> Solver.create(plugins));
    }
}
