package io.fredholm.core.conformance;

import io.fredholm.core.Kernel;
import io.fredholm.core.PluginException;
import io.fredholm.core.conformance.Finding.Outcome;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Plugin;
import io.fredholm.core.spi.Plugins;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Tests plugins: a family's declared roughness against its values, a provider's moments against quadrature, and a
 * method on equations with known solutions. It needs no test framework. In a plugin's own test:
 *
 * <pre>{@code
 * Conformance.verify(new MyFamily(), new MyMoments());
 * }</pre>
 *
 * <p>The cases are fixed, so a result is reproducible. A pass is evidence, not proof.
 */
public final class Conformance {
    private Conformance() {}

    /**
     * Checks each plugin. A provider is tried on the kernels of the families that are given with it.
     *
     * @throws AssertionError unless every check passes; the message names each plugin and what it got wrong
     */
    public static void verify(Plugin... plugins) {
        if (plugins.length == 0) {
            throw new AssertionError("no plugin was given");
        }
        Plugins all = Plugins.of(List.of(plugins));
        List<String> complaints = new ArrayList<>();
        for (Plugin plugin : plugins) {
            complaints.addAll(complaints(plugin, check(plugin, all)));
        }
        requireNone(complaints);
    }

    /**
     * Checks one kernel, and the providers on it. It serves for parameters that {@link #samples} leaves out, and for a
     * kernel with no family.
     *
     * @throws AssertionError unless every check passes
     */
    public static void verifyKernel(Kernel kernel, MomentProvider... providers) {
        List<Member> members = List.of(new Member("the kernel", kernel));
        List<String> complaints = new ArrayList<>();
        kernelFindings(() -> members).stream()
                .filter(finding -> finding.outcome() != Outcome.PASSED)
                .forEach(finding -> complaints.add(finding.detail()));
        for (MomentProvider provider : providers) {
            complaints.addAll(complaints(provider, List.of(momentsFinding(provider, members))));
        }
        requireNone(complaints);
    }

    /**
     * Returns the result of each check of a plugin. An exception from the plugin counts as a failure.
     *
     * @param installed the plugins on whose kernel families a provider is tried
     */
    public static List<Finding> check(Plugin plugin, Plugins installed) {
        List<Finding> findings = new ArrayList<>();
        findings.add(Violation.finding("declaration", "help text and parameters", () -> checkDeclaration(plugin)));
        if (plugin instanceof KernelFamily family) {
            findings.addAll(kernelFindings(() -> Member.of(family)));
        }
        if (plugin instanceof MomentProvider provider) {
            findings.add(momentsFinding(provider, soundMembers(installed)));
        }
        if (plugin instanceof ProjectionMethod method) {
            findings.addAll(new MethodCheck(method).findings());
        }
        return List.copyOf(findings);
    }

    /**
     * Returns the arguments at which a family is checked: its defaults, and combinations of a few values from -3 to 25
     * that its parameters accept. Those for which it throws an {@link io.fredholm.core.InvalidInputException} are left
     * out.
     */
    public static List<Arguments> samples(KernelFamily family) {
        return Member.arguments(family);
    }

    private static int checkDeclaration(Plugin plugin) {
        if (plugin.description().strip().lines().count() != 1) {
            throw new Violation("the description must be one line");
        }
        List<Parameter> parameters = plugin instanceof KernelFamily family
                ? family.parameters()
                : plugin instanceof ProjectionMethod method ? method.parameters() : List.of();
        Set<String> names = new HashSet<>();
        for (Parameter parameter : parameters) {
            if (!names.add(parameter.name())) {
                throw new Violation("two parameters are named %s", parameter.name());
            }
            if (!parameter.defaultValue().stream().allMatch(parameter::accepts)) {
                throw new Violation("the default of %s is not %s", parameter.name(), parameter.range());
            }
        }
        return 1 + parameters.size();
    }

    private static List<Finding> kernelFindings(Supplier<List<Member>> members) {
        return List.of(
                Violation.finding("values", "kernels", () -> ValuesCheck.run(members.get())),
                Violation.finding("roughness", "kernels", () -> RoughnessCheck.run(members.get())));
    }

    private static Finding momentsFinding(MomentProvider provider, List<Member> members) {
        Finding finding = Violation.finding(
                "moments", "sums compared with quadrature", () -> MomentsCheck.run(provider, members));
        return finding.outcome() == Outcome.UNTESTED
                ? new Finding(finding.check(), Outcome.UNTESTED, "it serves none of the sample kernels and weights")
                : finding;
    }

    /** Leaves out a family whose values fail their own check, so that a provider is not blamed for it. */
    private static List<Member> soundMembers(Plugins installed) {
        List<Member> members = new ArrayList<>();
        for (KernelFamily family : installed.families()) {
            if (Violation.finding("", "", () -> ValuesCheck.run(Member.of(family)))
                            .outcome()
                    == Outcome.PASSED) {
                members.addAll(Member.of(family));
            }
        }
        return members;
    }

    private static List<String> complaints(Plugin plugin, List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.outcome() != Outcome.PASSED)
                .map(finding -> "does not pass the check of its " + finding.check() + ": " + finding.detail())
                .map(fault ->
                        String.valueOf(new PluginException(plugin.name(), plugin.getClass(), fault, null).getMessage()))
                .toList();
    }

    private static void requireNone(List<String> complaints) {
        if (!complaints.isEmpty()) {
            throw new AssertionError(String.join("\n", complaints));
        }
    }
}
